import { and, eq, ne, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { attempts, visits } from '../../base/db/schema/visits.ts';
import { OPERATOR } from '../../org/people/actor.ts';

export interface Person extends UserRow {
  /** Today's address, and those on their older visits unless someone else has them now. */
  emails: string[];
}

export async function findPerson(db: Db, id: string): Promise<Person | null> {
  const [user] = await db
    .select()
    .from(users)
    .where(and(eq(users.id, id), ne(users.id, OPERATOR.id)));
  if (!user) return null;

  const { rows: former } = await db.execute<{ email: string }>(sql`
    select rep_email as email from ${visits} where rep_id = ${id}
    union select rep_email from ${attempts} where rep_id = ${id}
    except select email from ${users}`);

  return { ...user, emails: [user.email, ...former.map(({ email }) => email)] };
}
