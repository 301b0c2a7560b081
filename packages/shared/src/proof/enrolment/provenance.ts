import { type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { authenticators } from '../../base/db/schema/authenticators.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { HowEnrolled } from '../../contracts/enrolment.ts';

/** Whether staff have used the browser that opened this authenticator's link. */
export function isOnStaffDevice(authenticator: SQL): SQL<boolean> {
  return sql`(${authenticator}.is_staff_device or (select true from visits logged
    where logged.device_id = ${authenticator}.device_id limit 1) is not null)`;
}

/** How each of these authenticators was enrolled, by its id. */
export async function readHowEnrolled(
  db: Db,
  authenticatorIds: (string | null)[],
): Promise<Map<string | null, HowEnrolled>> {
  const ids = authenticatorIds.filter((id) => id !== null);
  if (ids.length === 0) return new Map();

  const rows = await db
    .select({
      id: authenticators.id,
      method: authenticators.method,
      keptIn: authenticators.keptIn,
      onStaffDevice: isOnStaffDevice(sql`${authenticators}`),
    })
    .from(authenticators)
    .where(anyOf(authenticators.id, ids));

  return new Map(rows.map(({ id, ...how }) => [id, how]));
}
