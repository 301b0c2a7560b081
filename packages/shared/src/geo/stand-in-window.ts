// Apart from the geodesy, which would double the size of the service worker.

/** A phone that lies still reports nothing, so the last fix may be as old as the call is long. */
export const LONGEST_STAND_IN_MS = 20 * 60_000;
