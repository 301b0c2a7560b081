import { and, isNotNull, lt, ne, notInArray, or, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { IdRow, queryRows } from '../../base/db/rows.ts';
import { authenticatorGuesses } from '../../base/db/schema/authenticators.ts';
import { notifications } from '../../base/db/schema/follow-ups.ts';
import { messages, replies } from '../../base/db/schema/messages.ts';
import { tokens } from '../../base/db/schema/people.ts';
import { heldPoints, trackerOutcomes, trackPoints, tracks } from '../../base/db/schema/tracks.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { deliveries } from '../../base/db/schema/webhooks.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS, HOUR_MS } from '../../base/kernel/clock.ts';
import { readSettings } from '../../base/settings/settings.ts';

const TRACKS_AT_ONCE = 200;

/** Removes what has outlived `retentionDays`. Visits, day totals and the evidence log stay. */
export async function removeExpiredData({ db, clock, log }: Deps): Promise<void> {
  const now = clock.now();
  const { retentionDays, maxOfflineHours } = await readSettings(db);
  const cutoff = addMs(now, -retentionDays * DAY_MS);

  // A phone that is still offline may yet bring a visit that needs its code.
  const oldestUsableCode = addMs(now, -maxOfflineHours * HOUR_MS - DAY_MS);

  const removals = {
    codes: db
      .delete(verifications)
      .where(
        and(lt(verifications.expiresAt, cutoff), lt(verifications.expiresAt, oldestUsableCode)),
      ),
    guesses: db.delete(authenticatorGuesses).where(lt(authenticatorGuesses.guessedAt, cutoff)),
    texts: db
      .update(messages)
      .set({ text: null })
      .where(
        and(
          lt(messages.sendAt, cutoff),
          isNotNull(messages.text),
          notInArray(messages.status, ['scheduled', 'sending']),
        ),
      ),
    replies: db
      .update(replies)
      .set({ text: null })
      .where(and(lt(replies.receivedAt, cutoff), isNotNull(replies.text))),
    reminders: db.delete(notifications).where(lt(notifications.createdAt, cutoff)),
    pushes: db
      .delete(deliveries)
      .where(and(lt(deliveries.createdAt, cutoff), ne(deliveries.status, 'pending'))),
    // After this a resumption is late, and could add nothing to the day's figures.
    heldPoints: db
      .delete(heldPoints)
      .where(or(lt(heldPoints.recordedAt, cutoff), lt(heldPoints.recordedAt, oldestUsableCode))),
    trackerOutcomes: db.delete(trackerOutcomes).where(lt(trackerOutcomes.lastAt, cutoff)),
    tokens: db.delete(tokens).where(lt(tokens.expiresAt, cutoff)),
  };

  const removed: Record<string, number | null> = { points: await removePoints(db, cutoff) };
  for (const [name, removal] of Object.entries(removals)) removed[name] = (await removal).rowCount;

  log.info({ removed, retentionDays }, 'expired data removed');
}

/** Whole days, a few at a time: points outnumber everything else a thousand to one. */
async function removePoints(db: Db, cutoff: Date): Promise<number> {
  let removed = 0;

  for (
    let ids = await tracksWithPoints(db);
    ids.length > 0;
    ids = await tracksWithPoints(db, ids.at(-1))
  ) {
    const { rowCount } = await db.delete(trackPoints).where(
      sql`track_id = any(array(
        select unnest(${sql.param(ids)}::uuid[])
        except select id from ${tracks} where ${anyOf(tracks.id, ids)} and day_ends_at >= ${cutoff}))`,
    );

    removed += rowCount ?? 0;
  }

  return removed;
}

/** Hops through the index from one track to the next, without reading the points between. */
async function tracksWithPoints(
  db: Db,
  afterId = '00000000-0000-0000-0000-000000000000',
): Promise<string[]> {
  const rows = await queryRows(
    db,
    IdRow,
    sql`
    with recursive hop (id) as (
      select ${afterId}::uuid
      union all
      select (select track_id from ${trackPoints} where track_id > hop.id order by 1 limit 1)
      from hop where hop.id is not null)
    select id from hop where id > ${afterId} limit ${TRACKS_AT_ONCE}`,
  );

  return rows.map(({ id }) => id);
}
