import { eq, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { authenticators } from '../../base/db/schema/authenticators.ts';

/** Whether staff have used the browser that opened this authenticator's link, before or since. */
export function isOnStaffDevice(authenticator: SQL): SQL<boolean> {
  return sql`(${authenticator}.is_staff_device or (select true from visits logged
    where logged.device_id = ${authenticator}.device_id limit 1) is not null)`;
}

/** Somebody has signed in on a browser that had opened a store's link. */
export async function noteStaffDevice(db: Db, deviceId: string): Promise<void> {
  await db
    .update(authenticators)
    .set({ isStaffDevice: true })
    .where(eq(authenticators.deviceId, deviceId));
}
