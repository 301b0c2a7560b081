const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const DATE = /^(19|2\d)\d\d-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/;
const WALL_TIME = /^([01]\d|2[0-3]):[0-5]\d$/;
const TIME_WITH_OFFSET =
  /^T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,9})?(Z|[+-](0\d|1[0-5]):[0-5]\d)$/i;

export function isUuid(text: string): boolean {
  return UUID.test(text);
}

/** A `YYYY-MM-DD` that exists, in the years 1900 to 2999. */
export function isLocalDate(text: string): boolean {
  // Date.parse would roll 30 February over into March.
  return DATE.test(text) && new Date(text).getUTCDate() === Number(text.slice(8));
}

/** RFC 3339, with its offset. */
export function isInstant(text: string): boolean {
  return isLocalDate(text.slice(0, 10)) && TIME_WITH_OFFSET.test(text.slice(10));
}

export function isWallTime(text: string): boolean {
  return WALL_TIME.test(text);
}

/** Postgres can store neither NUL nor half a surrogate pair. */
export function isStorableText(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}

export function hasVisibleText(text: string): boolean {
  return /[^\s\p{Cf}\p{Cc}]/u.test(text);
}

/** Well-formed by BCP 47. Whether anyone speaks it is not asked. */
export function isLanguageTag(text: string): boolean {
  try {
    return Intl.getCanonicalLocales(text).length === 1;
  } catch {
    return false;
  }
}
