/** Reserved, so no mail can reach it: the addresses of people who have none, or were erased. */
export const NO_MAIL_DOMAIN = 'fieldproof.invalid';

export function isRealAddress(email: string): boolean {
  return !email.endsWith(`@${NO_MAIL_DOMAIN}`);
}
