import { isNull, type SQL } from 'drizzle-orm';
import { isTrue } from '../../base/db/rows.ts';
import { photos } from '../../base/db/schema/photos.ts';
import { inChunks } from '../../base/kernel/lists.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { type PhotoDeps, requireBucket } from './bucket.ts';
import { removeFromBucketJob } from './jobs.ts';

/** Few enough that a job's calls to the bucket are soon done. */
export const PHOTOS_REMOVED_AT_ONCE = 200;

/** Deletes the photos, promises the same of the bucket's copies, and counts them. */
export async function removePhotos(
  { bucket }: PhotoDeps,
  unit: UnitOfWork,
  which: SQL | undefined,
): Promise<number> {
  const removed = await unit.db
    .delete(photos)
    .where(which)
    .returning({ id: photos.id, isInBucket: isTrue(isNull(photos.jpeg)) });

  // A move that was cut short leaves a photo in both places.
  const inBucket = removed.filter(({ isInBucket }) => isInBucket || bucket).map(({ id }) => id);

  for (const photoIds of inChunks(inBucket, PHOTOS_REMOVED_AT_ONCE)) {
    unit.schedule(removeFromBucketJob, { photoIds });
  }

  return removed.length;
}

export async function removeFromBucket(
  deps: PhotoDeps,
  { photoIds }: { photoIds: string[] },
): Promise<void> {
  for (const photoId of photoIds) await requireBucket(deps).remove(photoId);
}
