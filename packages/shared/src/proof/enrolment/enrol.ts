import { randomUUIDv7 } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { shownLinks } from '../../base/db/schema/authenticators.ts';
import {
  enrolmentLinks,
  retailerChanges,
  type RetailerRow,
} from '../../base/db/schema/retailers.ts';
import type { Deps } from '../../base/deps.ts';
import type { Keys } from '../../base/kernel/keys.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import type { Enrolment } from '../../contracts/retailers.ts';
import { findManaged } from '../../directory/retailers/find.ts';
import {
  type Author,
  authorOf,
  inDirectory,
  saveRetailers,
} from '../../directory/retailers/save.ts';
import type { Actor } from '../../org/people/actor.ts';
import {
  enrolAuthenticator,
  type Provenance,
  retireAuthenticator,
} from '../codes/authenticator.ts';

/** Whatever sets or removes a store's authenticator also ends a link that is still out. */
async function record(
  db: Db,
  before: RetailerRow,
  hasAuthenticator: boolean,
  author: Author,
): Promise<void> {
  await saveRetailers(db, [{ before, after: { ...before, hasAuthenticator } }], author);
  await db.delete(enrolmentLinks).where(eq(enrolmentLinks.retailerId, before.id));
  await db.delete(shownLinks).where(eq(shownLinks.retailerId, before.id));

  await db.insert(retailerChanges).values({
    id: randomUUIDv7(),
    retailerId: before.id,
    kind: 'authenticator',
    before: { enrolled: before.hasAuthenticator },
    after: { enrolled: hasAuthenticator },
    ...author,
  });
}

/** Gives the store a new secret, and logs who saw it. Use `inDirectory`. */
export async function enrol(
  { db, keys }: { db: Db; keys: Keys },
  retailer: RetailerRow,
  author: Author,
  provenance: Provenance = { method: 'in_person', keptIn: 'app' },
): Promise<Enrolment> {
  await record(db, retailer, true, author);

  return {
    otpauthUri: await enrolAuthenticator(
      { db, keys },
      retailer,
      author.changedBy,
      author.changedAt,
      provenance,
    ),
  };
}

export function enrolInPerson(deps: Deps, actor: Actor, ref: string): Promise<Result<Enrolment>> {
  return inDirectory(deps, async ({ db }) => {
    const found = await findManaged(db, actor, ref);

    return found.ok
      ? ok(await enrol({ db, keys: deps.keys }, found.value, authorOf(deps, actor)))
      : found;
  });
}

/** For a lost phone. Visits that were captured before now can still sync. */
export function removeAuthenticator(deps: Deps, actor: Actor, ref: string): Promise<Result<null>> {
  return inDirectory(deps, async ({ db }) => {
    const found = await findManaged(db, actor, ref);
    if (!found.ok) return found;

    const author = authorOf(deps, actor);
    await record(db, found.value, false, author);
    await retireAuthenticator(db, found.value.id, author.changedAt);

    return ok(null);
  });
}
