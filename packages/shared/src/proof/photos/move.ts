import { hash } from 'node:crypto';
import { and, eq, gt, isNotNull, isNull } from 'drizzle-orm';
import { photos } from '../../base/db/schema/photos.ts';
import { inChunks } from '../../base/kernel/lists.ts';
import { PlainError } from '../../base/kernel/plain-error.ts';
import { type PhotoDeps, requireBucket } from './bucket.ts';

// A photo is whole in one place before it leaves the other, so a move may be cut short and repeated.

const IDS_AT_ONCE = 500;
const MOVES_AT_ONCE = 8;

/** Others can write to a bucket, and only what was decoded at its upload may be served. */
export async function fetchFromBucket(
  deps: PhotoDeps,
  photo: { id: string; sha256: string },
): Promise<Buffer> {
  const jpeg = await requireBucket(deps).get(photo.id);

  if (hash('sha256', jpeg) !== photo.sha256) {
    throw new PlainError(`${photo.id}.jpg in the bucket is not the photo that was uploaded.`);
  }

  return jpeg;
}

export async function moveToBucket(deps: PhotoDeps, photoId: string): Promise<void> {
  const { db, bucket } = deps;
  const isIt = eq(photos.id, photoId);
  const [photo] = await db.select({ jpeg: photos.jpeg }).from(photos).where(isIt);

  if (!bucket) return;

  // An earlier try may have put it there before it was erased.
  if (!photo) return bucket.remove(photoId);
  if (!photo.jpeg) return;

  await bucket.put(photoId, photo.jpeg);
  const { rowCount } = await db.update(photos).set({ jpeg: null }).where(isIt);

  // It was erased meanwhile.
  if (rowCount === 0) await bucket.remove(photoId);
}

async function moveToPostgres(
  deps: PhotoDeps,
  photo: { id: string; sha256: string },
): Promise<void> {
  const jpeg = await fetchFromBucket(deps, photo);

  await deps.db.update(photos).set({ jpeg }).where(eq(photos.id, photo.id));
  await requireBucket(deps).remove(photo.id);
}

/** Moves every photo that is not there yet, and yields how many so far. */
export async function* moveAllPhotos(
  deps: PhotoDeps,
  to: 's3' | 'postgres',
): AsyncGenerator<number> {
  const isElsewhere = to === 's3' ? isNotNull(photos.jpeg) : isNull(photos.jpeg);
  let after: string | undefined;
  let moved = 0;

  requireBucket(deps);

  do {
    const page = await deps.db
      .select({ id: photos.id, sha256: photos.sha256 })
      .from(photos)
      .where(and(isElsewhere, after ? gt(photos.id, after) : undefined))
      .orderBy(photos.id)
      .limit(IDS_AT_ONCE);

    for (const some of inChunks(page, MOVES_AT_ONCE)) {
      await Promise.all(
        some.map((photo) =>
          to === 's3' ? moveToBucket(deps, photo.id) : moveToPostgres(deps, photo),
        ),
      );
    }

    moved += page.length;
    after = page[IDS_AT_ONCE - 1]?.id;

    yield moved;
  } while (after);
}
