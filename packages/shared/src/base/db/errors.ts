import { DatabaseError } from 'pg';

const UNIQUE_VIOLATION = '23505';
const DEADLOCK = '40P01';

/** Connection failures, shutdown and start-up, too many connections, and a read-only standby. */
const OUTAGE_CODE =
  /^(08...|57P0[123]|53300|25006|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH)$/;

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
