import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';

/**
 * Writers of people, areas and stores take turns until their transaction ends. So an address
 * becomes one person, and the stores' revisions commit in order. Readers and visits never wait.
 */
export async function lockDirectory(db: Db): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('fieldproof.directory'))`);
}
