import { and, eq, type SQL } from 'drizzle-orm';
import { photos } from '../../base/db/schema/photos.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { mayReadPhoto } from '../../org/access/photos.ts';
import type { Actor } from '../../org/people/actor.ts';
import type { PhotoDeps } from './bucket.ts';
import { thumbnailOf } from './decode.ts';
import { fetchFromBucket } from './move.ts';

/** The bytes as they were uploaded, wherever they are kept. */
export async function readJpeg(deps: PhotoDeps, which: SQL | undefined): Promise<Result<Buffer>> {
  const [photo] = await deps.db
    .select({ id: photos.id, sha256: photos.sha256, jpeg: photos.jpeg })
    .from(photos)
    .where(which)
    .limit(1);

  if (!photo) return refuse(notFound('photo'));
  if (photo.jpeg) return ok(photo.jpeg);

  try {
    return ok(await fetchFromBucket(deps, photo));
  } catch (err) {
    deps.log.error({ err, photoId: photo.id }, 'photo not read from the bucket');

    return refuse(refusalFor('photo_store_unavailable'));
  }
}

export async function readPhoto(
  deps: PhotoDeps,
  reader: Actor,
  sha256: string,
  size: 'full' | 'thumb' = 'full',
): Promise<Result<Buffer>> {
  const jpeg = await readJpeg(deps, and(eq(photos.sha256, sha256), mayReadPhoto(reader)));

  return jpeg.ok && size === 'thumb' ? ok(await thumbnailOf(jpeg.value)) : jpeg;
}
