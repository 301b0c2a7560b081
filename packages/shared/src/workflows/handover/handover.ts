import { and, eq, ne, or, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { regions } from '../../base/db/schema/areas.ts';
import { followUps } from '../../base/db/schema/follow-ups.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { planRules } from '../../base/db/schema/plans.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import {
  notFound,
  ok,
  type Refusal,
  refusalFor,
  refuse,
  type Result,
} from '../../base/kernel/result.ts';
import { Handover, HandoverTally } from '../../contracts/people.ts';
import { postsOf, reassign } from '../../directory/retailers/assign.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { type Author, authorOf, inDirectory } from '../../directory/retailers/save.ts';
import { isOpenFollowUp } from '../../field/follow-ups/pass-on.ts';
import { isRuleHeldBy, passOnPlans } from '../../field/plans/pass-on.ts';
import { may } from '../../org/access/permissions.ts';
import { readChart } from '../../org/areas/chart.ts';
import type { Actor } from '../../org/people/actor.ts';
import { isListed, moveOwnerships, setColumn, withReplaced } from '../../org/people/mentions.ts';
import { findPerson } from '../../org/people/users.ts';

/** What a person holds, each as a condition on its table. */
function holdingsOf(id: string): Record<keyof HandoverTally, SQL | undefined> {
  return {
    stores: and(isLive, or(eq(retailers.repId, id), eq(retailers.managerId, id))),
    people: and(eq(users.managerId, id), ne(users.id, id)),
    areas: or(eq(regions.regionalManagerId, id), eq(regions.zonalManagerId, id)),
    reviews: and(eq(visits.reviewStatus, 'pending'), isListed(visits.ownerIds, id)),
    followUps: and(eq(followUps.repId, id), isOpenFollowUp()),
    plans: isRuleHeldBy(id),
  };
}

async function countHoldings(db: Db, id: string): Promise<HandoverTally> {
  const held = holdingsOf(id);

  return {
    stores: await db.$count(retailers, held.stores),
    people: await db.$count(users, held.people),
    areas: await db.$count(regions, held.areas),
    reviews: await db.$count(visits, held.reviews),
    followUps: await db.$count(followUps, held.followUps),
    plans: await db.$count(planRules, held.plans),
  };
}

/** What a handover would move. */
export async function readHoldings(db: Db, userId: string): Promise<Result<HandoverTally>> {
  const person = await findPerson(db, userId);

  return person ? ok(await countHoldings(db, person.id)) : refuse(notFound('user'));
}

async function moveStores(
  db: Db,
  leaver: UserRow,
  successor: UserRow,
  author: Author,
): Promise<void> {
  const stores = await db.select().from(retailers).where(holdingsOf(leaver.id).stores);

  await reassign(db, stores, (store) => postsOf(store, leaver.id, successor), author);
}

/** A successor who reported to the leaver moves up, and reports to the leaver's own manager. */
async function movePeople(db: Db, leaver: UserRow, successor: UserRow, now: Date): Promise<void> {
  const reportsToLeaver = holdingsOf(leaver.id).people;
  const isTop = leaver.managerId === leaver.id || leaver.managerId === successor.id;

  await db
    .update(users)
    .set({ managerId: isTop ? null : leaver.managerId, updatedAt: now })
    .where(and(reportsToLeaver, eq(users.id, successor.id)));

  await db.update(users).set({ managerId: successor.id, updatedAt: now }).where(reportsToLeaver);

  for (const post of [regions.regionalManagerId, regions.zonalManagerId]) {
    await setColumn(db, post, successor.id, eq(post, leaver.id));
  }
}

async function giveReviews(db: Db, fromId: string, toId: string, matches: SQL): Promise<void> {
  const moved = await db
    .update(visits)
    .set({ ownerIds: withReplaced(visits.ownerIds, fromId, toId) })
    .where(and(holdingsOf(fromId).reviews, matches))
    .returning({ id: visits.id });

  await moveOwnerships(
    db,
    fromId,
    toId,
    moved.map(({ id }) => id),
  );
}

/** Nobody reviews themselves, so the successor's own visits go to the next person above. */
async function moveReviews(db: Db, leaver: UserRow, successor: UserRow): Promise<void> {
  await giveReviews(db, leaver.id, successor.id, ne(visits.repId, successor.id));

  const chart = await readChart(db, [successor.id]);
  const aboveId = chart
    .superiorsOf(successor.id)
    .find((id) => id !== leaver.id && chart.person(id)?.active);

  if (aboveId) await giveReviews(db, leaver.id, aboveId, eq(visits.repId, successor.id));
}

async function refusalToSucceed(
  db: Db,
  leaver: UserRow,
  successor: UserRow,
  held: HandoverTally,
): Promise<Refusal | null> {
  if (successor.id === leaver.id) return refusalFor('successor_invalid.same_person');

  const managedStores = await db.$count(retailers, and(isLive, eq(retailers.managerId, leaver.id)));
  const isManagersWork = managedStores + held.people + held.areas + held.reviews > 0;

  return isManagersWork && !may(successor, 'review')
    ? refusalFor('successor_invalid.not_a_manager', { name: successor.name })
    : null;
}

/** Gives one person's open work to another, all of it or none. What they did stays theirs. */
export function handOver(
  deps: Deps,
  actor: Actor,
  userId: string,
  { toUserId }: Handover,
): Promise<Result<HandoverTally>> {
  return inDirectory(deps, async (unit) => {
    const { db } = unit;
    const leaver = await findPerson(db, userId);
    if (!leaver) return refuse(notFound('user'));

    const successor = await findPerson(db, toUserId);
    if (!successor?.active) return refuse(refusalFor('person_unavailable', { field: 'toUserId' }));

    const held = await countHoldings(db, leaver.id);
    const refusal = await refusalToSucceed(db, leaver, successor, held);
    if (refusal) return refuse(refusal);

    const author = authorOf(deps, actor);

    await passOnPlans(unit, leaver.id, successor.id, author.changedAt);
    await moveStores(db, leaver, successor, author);
    await movePeople(db, leaver, successor, author.changedAt);
    await moveReviews(db, leaver, successor);
    await db.update(followUps).set({ repId: successor.id }).where(holdingsOf(leaver.id).followUps);

    const reviewsLeft = await db.$count(visits, holdingsOf(leaver.id).reviews);

    return ok({ ...held, reviews: held.reviews - reviewsLeft });
  });
}
