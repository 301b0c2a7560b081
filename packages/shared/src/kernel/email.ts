const EMAIL_SHAPE = /^[^\s@,;<>()"]+@[^\s@,;<>()".]+(\.[^\s@,;<>()".]+)+$/;

/** Trims (no-break and zero-width spaces too) and lower-cases. Null when it is no address. */
export function parseEmail(typed: string): string | null {
  const email = typed
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase();

  return email.length <= 254 && EMAIL_SHAPE.test(email) ? email : null;
}
