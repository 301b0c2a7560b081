import { hash, randomUUID } from 'node:crypto';
import { and, count, eq, gt, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { photoClaims, photoKeys, photos } from '../../base/db/schema/photos.ts';
import { addMs, DAY_MS, HOUR_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { only } from '../../base/kernel/lists.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { Photo } from '../../contracts/photos.ts';
import type { Actor } from '../../org/people/actor.ts';
import type { PhotoDeps } from './bucket.ts';
import { IS_UNCLAIMED } from './claims.ts';
import { MAX_MEGAPIXELS, sketchOf } from './decode.ts';
import { checkPhotoJob, moveToBucketJob } from './jobs.ts';
import { keysToFile } from './likeness-keys.ts';

const MEGABYTE = 1024 * 1024;

/** Room for ten days offline at 30 visits and three photos a visit. */
const PER_DAY = { photos: 1000, bytes: 300 * MEGABYTE };

/** Photos that came before their visits, or with none. */
const UNCLAIMED = { photos: 200, bytes: 60 * MEGABYTE };

export interface Upload {
  sha256: string;
  jpeg: Buffer;
  authorId?: string;
}

export interface Uploaded {
  photo: Photo;
  isNew: boolean;
}

async function findHeld(db: Db, userId: string, sha256: string): Promise<Uploaded | undefined> {
  const [held] = await db
    .select({ sizeBytes: photos.sizeBytes, uploadedAt: photos.uploadedAt })
    .from(photos)
    .where(and(eq(photos.sha256, sha256), eq(photos.userId, userId)));

  return (
    held && { isNew: false, photo: { ...held, sha256, uploadedAt: held.uploadedAt.toISOString() } }
  );
}

async function refusalOfMore(
  db: Db,
  userId: string,
  { sha256, jpeg }: Upload,
  now: Date,
): Promise<Refusal | null> {
  async function isFull(which: SQL, limit: typeof PER_DAY): Promise<boolean> {
    const held = only(
      await db
        .select({
          photos: count(),
          bytes: sql`coalesce(sum(${photos.sizeBytes}), 0)`.mapWith(Number),
        })
        .from(photos)
        .where(and(eq(photos.userId, userId), which)),
    );

    return held.photos >= limit.photos || held.bytes + jpeg.length > limit.bytes;
  }

  if (await isFull(gt(photos.uploadedAt, addMs(now, -DAY_MS)), PER_DAY)) {
    return { ...refusalFor('too_many_photos.day'), retryAfterSeconds: HOUR_MS / SECOND_MS };
  }

  const claims = await db.$count(
    photoClaims,
    and(eq(photoClaims.sha256, sha256), eq(photoClaims.userId, userId)),
  );

  return claims === 0 && (await isFull(IS_UNCLAIMED, UNCLAIMED))
    ? refusalFor('too_many_photos.unclaimed')
    : null;
}

/** A photo always lands in Postgres first, so an outage of the bucket refuses none. */
export async function uploadPhoto(
  deps: PhotoDeps,
  { id: userId }: Actor,
  upload: Upload,
): Promise<Result<Uploaded>> {
  const { sha256, jpeg, authorId = userId } = upload;

  if (authorId.toLowerCase() !== userId) return refuse(refusalFor('wrong_author.photo'));
  if (hash('sha256', jpeg) !== sha256) return refuse(refusalFor('photo_mismatch'));

  const sketch = await sketchOf(jpeg);
  if (!sketch) return refuse(refusalFor('photo_unreadable', { maxMegapixels: MAX_MEGAPIXELS }));

  return inTransaction(deps, async (unit) => {
    const { db } = unit;
    const [id, uploadedAt, sizeBytes] = [randomUUID(), deps.clock.now(), jpeg.length];

    // One person's uploads take turns, so that their bounds are exact.
    await db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`photos ${userId}`}, 0))`);

    const held = await findHeld(db, userId, sha256);
    if (held) return ok(held);

    const refusal = await refusalOfMore(db, userId, upload, uploadedAt);
    if (refusal) return refuse(refusal);

    await db.insert(photos).values({ id, sha256, userId, uploadedAt, sizeBytes, jpeg, sketch });
    await db.insert(photoKeys).values(keysToFile(sketch).map((key) => ({ ...key, photoId: id })));

    unit.schedule(checkPhotoJob, { sha256, userId });
    if (deps.bucket) unit.schedule(moveToBucketJob, { photoId: id });

    return ok({ isNew: true, photo: { sha256, sizeBytes, uploadedAt: uploadedAt.toISOString() } });
  });
}
