import { and, eq, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { typed } from '../../base/db/rows.ts';
import { installation } from '../../base/db/schema/installation.ts';
import { users } from '../../base/db/schema/people.ts';
import { VISIT, visits } from '../../base/db/schema/visits.ts';
import { vouchedPhones } from '../../base/db/schema/vouched-phones.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { only } from '../../base/kernel/lists.ts';
import { phoneForms } from '../../base/kernel/phone-key.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { SharedPhone } from '../../contracts/reviews.ts';
import { findAllowed, findManaged } from '../../directory/retailers/find.ts';
import { readReviewBars } from '../../org/access/reviews.ts';
import { mayReadStoreHistory } from '../../org/access/stores.ts';
import type { Actor } from '../../org/people/actor.ts';
import { appendLater } from '../../proof/evidence/log.ts';
import { lockFlagsOf } from './judge-days.ts';
import { recordFlags } from './record.ts';
import { countStoresWith } from './store-facts.ts';

const Stores = Type.Integer();

async function sharingOf(db: Db, phone: string | null): Promise<SharedPhone> {
  if (!phone) return { phone, stores: 0, vouch: null };

  const { stores } = only(
    await db
      .select({
        stores: typed(Stores, countStoresWith(sql`${sql.param(phoneForms(phone))}::text[]`)),
      })
      .from(installation),
  );
  const [vouch] = await db
    .select({ by: users.email, byName: users.name, at: vouchedPhones.vouchedAt })
    .from(vouchedPhones)
    .innerJoin(users, eq(users.id, vouchedPhones.vouchedBy))
    .where(isPhone(vouchedPhones.phone, phone));

  return { phone, stores, vouch: vouch ? { ...vouch, at: vouch.at.toISOString() } : null };
}

export async function readSharedPhone(
  db: Db,
  actor: Actor,
  ref: string,
): Promise<Result<SharedPhone>> {
  const store = await findAllowed(db, ref, mayReadStoreHistory(actor));

  return store.ok ? ok(await sharingOf(db, store.value.phone)) : store;
}

/** From the visits that still wait for review, and that the voucher could have decided. */
async function withdrawFlags(
  unit: UnitOfWork,
  actor: Actor,
  phone: string,
  now: Date,
): Promise<void> {
  const { db } = unit;
  const matches = and(
    eq(visits.reviewStatus, 'pending'),
    sql`${visits.flags} ? 'shared_phone' and ${isPhone(sql`(${VISIT.retailer} ->> 'phone')`, phone)}`,
  );

  const reps = await db.selectDistinct({ id: visits.repId }).from(visits).where(matches);
  const repIds = reps.map(({ id }) => id);
  await lockFlagsOf(db, repIds);

  const flagged = await db
    .select(VISIT)
    .from(visits)
    .where(and(matches, anyOf(visits.repId, repIds)));
  const barTo = await readReviewBars(db, actor, flagged);

  const reflaggings = flagged
    .filter((visit) => barTo(visit) === null)
    .map(({ id, repId, flags: before, jointIds }) => {
      const { shared_phone: _withdrawn, ...flags } = before;

      return { id, repId, before, flags, jointIds: jointIds ?? [], isInLog: true };
    });

  for (const entry of await recordFlags(db, reflaggings, now)) await appendLater(unit, entry);
}

/** Says that the store's number is rightly on many stores, or takes that back. It holds for all of them. */
export function vouchForPhone(
  deps: Deps,
  actor: Actor,
  ref: string,
  isVouched: boolean,
): Promise<Result<SharedPhone>> {
  return inTransaction(deps, async (unit) => {
    const { db } = unit;
    const store = await findManaged(db, actor, ref);
    if (!store.ok) return store;

    const { phone } = store.value;
    if (!phone) return refuse(refusalFor('phone_required.to_vouch'));

    const now = deps.clock.now();

    // One vouch stands for every form of the number.
    await db.delete(vouchedPhones).where(isPhone(vouchedPhones.phone, phone));

    if (isVouched) {
      const vouch = { vouchedBy: actor.id, vouchedAt: now };

      await db
        .insert(vouchedPhones)
        .values({ phone, ...vouch })
        .onConflictDoUpdate({ target: vouchedPhones.phone, set: vouch });
      await withdrawFlags(unit, actor, phone, now);
    }

    return ok(await sharingOf(db, phone));
  });
}
