/** The one sender that is registered for WhatsApp, in a range kept for fiction. */
export const WHATSAPP_SENDER = '447700900101';

/** The one authentication template that is approved, in every language. */
export const WHATSAPP_TEMPLATE = 'store_code';

/** Meta's language codes, such as `hi` or `pt_BR`. */
export const WHATSAPP_LANGUAGE = '^[a-z]{2,3}(_[A-Z]{2})?$';

/** Meta fixes the wording of an authentication template. */
export function authenticationText(code: string): string {
  return `${code} is your verification code.`;
}
