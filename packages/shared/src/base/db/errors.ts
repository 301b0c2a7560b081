import { DatabaseError } from 'pg';

const UNIQUE_VIOLATION = '23505';
const DEADLOCK = '40P01';

export const READ_ONLY = '25006';
export const DISK_FULL = '53100';

/**
 * Connection failures, shutdown and start-up, a want of space, memory or connections, a read-only
 * standby, and a statement, lock or idle transaction that has run out of time.
 */
const OUTAGE_CODE =
  /^(08...|57P0[1235]|53[123]00|25006|57014|55P03|25P03|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH)$/;

/** pg gives its own connection errors no code. */
const OUTAGE_MESSAGE = /^Connection terminated|^timeout exceeded when trying|is not queryable$/;

/** Drizzle wraps the driver's error. */
function driverErrorOf(thrown: unknown): unknown {
  return thrown instanceof Error && 'params' in thrown ? thrown.cause : thrown;
}

/** The name of the unique constraint or index that a statement broke, or null. */
export function brokenUniqueConstraint(thrown: unknown): string | null {
  const error = driverErrorOf(thrown);

  return error instanceof DatabaseError && error.code === UNIQUE_VIOLATION
    ? (error.constraint ?? null)
    : null;
}

/** Another transaction got there first. Running ours again will see what it wrote. */
export function lostRace(thrown: unknown): boolean {
  const error = driverErrorOf(thrown);

  return error instanceof DatabaseError && [UNIQUE_VIOLATION, DEADLOCK].includes(error.code ?? '');
}

/** Postgres is away, as opposed to one statement being wrong. */
export function isDatabaseOutage(thrown: unknown): boolean {
  const error = driverErrorOf(thrown);
  if (!(error instanceof Error)) return false;

  return (
    ('code' in error && OUTAGE_CODE.test(String(error.code))) || OUTAGE_MESSAGE.test(error.message)
  );
}
