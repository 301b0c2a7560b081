const EMAIL_SHAPE = /^[^\s@,;<>()"]+@[^\s@,;<>()".]+(\.[^\s@,;<>()".]+)+$/;

/** Trims (no-break and zero-width spaces too) and lower-cases. */
export function tidyEmail(typed: string): string {
  return typed
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase();
}

/** The tidy address, or null when it is none. */
export function parseEmail(typed: string): string | null {
  const email = tidyEmail(typed);

  return email.length <= 254 && EMAIL_SHAPE.test(email) ? email : null;
}
