import { and, desc, eq, exists, isNotNull, lte, or, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isTrue, textIn } from '../../base/db/rows.ts';
import { photoClaims, photos } from '../../base/db/schema/photos.ts';
import { VISIT, type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { appendEntries } from '../../proof/evidence/log.ts';
import { CLAIMS_PHOTO } from '../../proof/photos/claims.ts';
import { findCopies } from '../../proof/photos/search.ts';
import { lockFlagsOf } from './judge-days.ts';
import { type LateDoubt, raiseLate } from './raise-late.ts';
import { recordFlags } from './record.ts';

/** One photo on more visits than this has been flagged many times over. */
const MAX_USES_READ = 200;

const MISSING_AT_ONCE = 500;

interface Named {
  sha256: string;
  userId: string;
}

interface Use extends Pick<
  VisitRow,
  'id' | 'repId' | 'retailerId' | 'localDate' | 'receivedAt' | 'capturedAt'
> {
  store: string;
}

/** The visits that name a photo. One that is not yet in the log will have a check of its own. */
function readUses(db: Db, which: SQL | undefined): Promise<Use[]> {
  const { id, repId, retailerId, localDate, receivedAt, capturedAt } = visits;

  return db
    .select({
      id,
      repId,
      retailerId,
      localDate,
      receivedAt,
      capturedAt,
      store: textIn(VISIT.retailer, 'name'),
    })
    .from(photoClaims)
    .innerJoin(
      visits,
      and(eq(visits.id, photoClaims.recordId), eq(visits.repId, photoClaims.userId)),
    )
    .where(and(which, isNotNull(visits.processedAt)))
    .orderBy(desc(visits.receivedAt))
    .limit(MAX_USES_READ);
}

function isClaimOn({ sha256, userId }: Named): SQL | undefined {
  return and(eq(photoClaims.sha256, sha256), eq(photoClaims.userId, userId));
}

/** By arrival, since a time of capture could be chosen to put the blame on the original. */
function inOrderOfUse(one: Use, other: Use): number {
  return (
    one.receivedAt.getTime() - other.receivedAt.getTime() ||
    one.capturedAt.getTime() - other.capturedAt.getTime() ||
    one.id.localeCompare(other.id)
  );
}

/** For each pair of one of `uses` and one of `others`, a doubt about the later. */
function laterOfPairs(
  uses: Use[],
  others: Use[],
  reason: 'photo_reused.same' | 'photo_reused.alike',
): LateDoubt[] {
  return uses.flatMap((use) =>
    others
      .filter((other) => other.id !== use.id)
      // A shopfront looks the same every week.
      .filter((other) => reason === 'photo_reused.same' || other.retailerId !== use.retailerId)
      .map((other) => {
        const [first, later] = inOrderOfUse(use, other) < 0 ? [use, other] : [other, use];

        return {
          visit: later,
          why: { reason, params: { store: first.store, date: first.localDate, visitId: first.id } },
        };
      }),
  );
}

async function findReuse(db: Db, named: Named, uses: Use[]): Promise<LateDoubt[]> {
  const same = laterOfPairs(
    uses,
    await readUses(db, eq(photoClaims.sha256, named.sha256)),
    'photo_reused.same',
  );

  const [photo] = await db
    .select({ id: photos.id, sketch: photos.sketch })
    .from(photos)
    .where(and(eq(photos.sha256, named.sha256), eq(photos.userId, named.userId)));

  if (!photo) return same;

  const isFromOtherStore = sql`${photos.sha256} <> ${named.sha256} and exists (
    select from ${photoClaims} join ${visits} on ${visits.id} = ${photoClaims.recordId}
    where ${CLAIMS_PHOTO} and ${visits.retailerId} <> ${uses[0]?.retailerId})`;

  const copies = await findCopies(db, photo, isFromOtherStore);
  const others = copies.length > 0 ? await readUses(db, or(...copies.map(isClaimOn))) : [];

  return [...laterOfPairs(uses, others, 'photo_reused.alike'), ...same];
}

/** Its hash came with the visit, so a photo that arrives late was still taken in time. */
async function withdrawMissing(db: Db, uses: Use[], now: Date): Promise<Entry[]> {
  const complete = await db
    .select(VISIT)
    .from(visits)
    .where(
      and(
        anyOf(
          visits.id,
          uses.map(({ id }) => id),
        ),
        sql`${visits.flags} ? 'photo_missing' and cardinality(${visits.photos}) = (
          select count(*) from photos held where held.sha256 = any(visits.photos) and held.user_id = visits.rep_id)`,
      ),
    );

  const reflaggings = complete.map(({ id, repId, flags: before, jointIds }) => {
    const { photo_missing: _withdrawn, ...flags } = before;

    return { id, repId, before, flags, jointIds: jointIds ?? [], isInLog: true };
  });

  return recordFlags(db, reflaggings, now);
}

/** Flags whichever visit used this photo, or a copy of it, after another had. */
export async function checkPhoto(deps: Deps, named: Named): Promise<void> {
  const uses = await readUses(deps.db, isClaimOn(named));
  if (uses.length === 0) return;

  const { disabledFlags } = await readSettings(deps.db);
  const doubts = disabledFlags.includes('photo_reused')
    ? []
    : await findReuse(deps.db, named, uses);

  await inTransaction(deps, async (unit) => {
    const { db } = unit;
    const now = deps.clock.now();

    await lockFlagsOf(db, [named.userId, ...doubts.map(({ visit }) => visit.repId)]);

    await db
      .update(photoClaims)
      .set({ dueAt: null })
      .where(
        and(
          isClaimOn(named),
          exists(db.select({ id: photos.id }).from(photos).where(CLAIMS_PHOTO)),
        ),
      );

    const entries = [
      ...(await withdrawMissing(db, uses, now)),
      ...(await raiseLate(db, 'photo_reused', doubts, now)),
    ];

    await appendEntries(unit, entries, now);
  });
}

export function flagMissingPhotos(deps: Deps): Promise<void> {
  return inTransaction(deps, async (unit) => {
    const { db } = unit;
    const now = deps.clock.now();

    const due = await db
      .select({ id: visits.id, repId: visits.repId, rules: VISIT.rules })
      .from(photoClaims)
      .innerJoin(visits, eq(visits.id, photoClaims.recordId))
      .where(and(lte(photoClaims.dueAt, now), isNotNull(visits.processedAt)))
      .limit(MISSING_AT_ONCE);

    if (due.length === 0) return;

    await lockFlagsOf(
      db,
      due.map(({ repId }) => repId),
    );

    const settled = await db
      .update(photoClaims)
      .set({ dueAt: null })
      .where(
        and(
          lte(photoClaims.dueAt, now),
          anyOf(
            photoClaims.recordId,
            due.map(({ id }) => id),
          ),
        ),
      )
      .returning({
        visitId: photoClaims.recordId,
        isMissing: isTrue(sql`not exists (select from photos held
          where held.sha256 = photo_claims.sha256 and held.user_id = photo_claims.user_id)`),
      });

    if ((await readSettings(db)).disabledFlags.includes('photo_missing')) return;

    const doubts = due
      .filter(({ id }) => settled.some(({ visitId, isMissing }) => visitId === id && isMissing))
      .map((visit): LateDoubt => ({
        visit,
        why: { reason: 'photo_missing', params: { hours: visit.rules.maxOfflineHours } },
      }));

    await appendEntries(unit, await raiseLate(db, 'photo_missing', doubts, now), now);
  });
}
