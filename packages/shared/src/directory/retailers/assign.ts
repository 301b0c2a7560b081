import { isDeepStrictEqual } from 'node:util';
import { and } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import type { UserRow } from '../../base/db/schema/people.ts';
import { type RetailerRow, retailers } from '../../base/db/schema/retailers.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { inChunks, unique } from '../../base/kernel/lists.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { STORE_POSTS, type StorePost, textsAbout } from '../../contracts/retailer-fields.ts';
import { Assignment, AssignmentTally, RetailerQuery } from '../../contracts/retailers.ts';
import { mayEditStore } from '../../org/access/stores.ts';
import type { Actor } from '../../org/people/actor.ts';
import { canTakeWork, findPerson } from '../../org/people/users.ts';
import { isLive } from './find.ts';
import { type Author, authorOf, inDirectory, saveRetailers } from './save.ts';
import { type SearchDeps, searchIds } from './search.ts';

/** The directory is locked for this many stores at a time. */
const STORES_AT_ONCE = 2000;

/** Who takes each post. One that is left out stays as it is. */
export type Holders = Partial<Record<StorePost, UserRow | null>>;

/** The contact that a list gave belongs to the earlier holder, so it goes with them. */
function withHolders(store: RetailerRow, holders: Holders): RetailerRow {
  const after = { ...store };

  for (const post of STORE_POSTS) {
    const holder = holders[post];
    if (holder === undefined || (holder && holder.id === store[`${post}Id`])) continue;

    for (const text of textsAbout(post)) after[text] = null;

    after[`${post}Id`] = holder?.id ?? null;
    after[`${post}Name`] = holder && holder.name !== holder.email ? holder.name : null;
    after[`${post}Phone`] = holder?.phone ?? null;
  }

  return after;
}

/** The posts that one person holds at a store, given to another or to nobody. */
export function postsOf(store: RetailerRow, personId: string, holder: UserRow | null): Holders {
  const held = STORE_POSTS.filter((post) => store[`${post}Id`] === personId);

  return Object.fromEntries(held.map((post) => [post, holder]));
}

/** Gives these stores the posts that `holdersOf` names. Use `inDirectory`. */
export async function reassign(
  db: Db,
  stores: RetailerRow[],
  holdersOf: (store: RetailerRow) => Holders,
  author: Author,
): Promise<void> {
  const saves = stores.map((before) => ({ before, after: withHolders(before, holdersOf(before)) }));

  for (const some of inChunks(saves, STORES_AT_ONCE)) await saveRetailers(db, some, author);
}

async function findHolders(db: Db, assignment: Assignment): Promise<Result<Holders>> {
  const holders: Holders = {};

  for (const post of STORE_POSTS) {
    const id = assignment[`${post}Id`];
    if (id === undefined) continue;

    const person = id === null ? null : await findPerson(db, id);

    if (person === undefined || (person && !canTakeWork(person))) {
      return refuse(refusalFor('person_unavailable', { field: `${post}Id` }));
    }

    holders[post] = person;
  }

  return Object.keys(holders).length > 0
    ? ok(holders)
    : refuse(refusalFor('invalid_request.nobody_to_assign', { field: 'repId' }));
}

export async function matchingIds(
  deps: SearchDeps,
  query: RetailerQuery,
): Promise<Result<string[]>> {
  const ids: string[] = [];

  for (let after: string | undefined; ;) {
    const page = await searchIds(deps, { placed: 'any', ...query, after, limit: STORES_AT_ONCE });
    if (!page.ok) return page;

    const { endCursor, hasNextPage } = page.value.pagination;

    ids.push(...page.value.data);
    if (!hasNextPage || !endCursor) return ok(ids);
    after = endCursor;
  }
}

/** Stores that are named one by one must all be there, and the caller's to change. */
async function namedIds(db: Db, actor: Actor, typed: string[]): Promise<Result<string[]>> {
  const ids = unique(typed.map((id) => id.toLowerCase()));
  const areNamed = and(isLive, anyOf(retailers.id, ids));

  if ((await db.$count(retailers, areNamed)) < ids.length) return refuse(notFound('retailer'));

  return (await db.$count(retailers, and(areNamed, mayEditStore(actor)))) < ids.length
    ? refuse(refusalFor('forbidden.not_your_store'))
    : ok(ids);
}

/** Gives many stores a rep, a manager or both. If it is cut short, the same request finishes it. */
export async function assignStores(
  deps: Deps & SearchDeps,
  actor: Actor,
  assignment: Assignment,
): Promise<Result<AssignmentTally>> {
  const { retailerIds, matching = {}, dryRun } = assignment;

  if (Boolean(retailerIds) === Boolean(assignment.matching)) {
    return refuse(refusalFor('invalid_request.stores_to_assign', { field: 'retailerIds' }));
  }

  const holders = await findHolders(deps.db, assignment);
  if (!holders.ok) return holders;

  const ids = await (retailerIds
    ? namedIds(deps.db, actor, retailerIds)
    : matchingIds(deps, matching));
  if (!ids.ok) return ids;

  const tally = { matched: 0, changed: 0 };

  for (const someIds of inChunks(ids.value, STORES_AT_ONCE)) {
    await inDirectory(deps, async ({ db }) => {
      const stores = await db
        .select()
        .from(retailers)
        .where(and(isLive, anyOf(retailers.id, someIds), mayEditStore(actor)));

      const changing = stores.filter(
        (store) => !isDeepStrictEqual(store, withHolders(store, holders.value)),
      );
      if (!dryRun) await reassign(db, changing, () => holders.value, authorOf(deps, actor));

      tally.matched += stores.length;
      tally.changed += changing.length;
    });
  }

  return ok(tally);
}
