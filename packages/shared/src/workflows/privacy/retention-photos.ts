import { and, inArray, lt, type SQL } from 'drizzle-orm';
import { photos } from '../../base/db/schema/photos.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { PhotoDeps } from '../../proof/photos/bucket.ts';
import { IS_UNCLAIMED } from '../../proof/photos/claims.ts';
import { PHOTOS_REMOVED_AT_ONCE, removePhotos } from '../../proof/photos/remove.ts';
import { untilNoneLeft } from './expiry.ts';
import type { Cutoffs } from './retention-rules.ts';

function removeOldest(deps: PhotoDeps, which: SQL | undefined): Promise<number> {
  return untilNoneLeft(() =>
    inTransaction(deps, (unit) => {
      const oldest = unit.db
        .select({ id: photos.id })
        .from(photos)
        .where(which)
        .orderBy(photos.uploadedAt)
        .limit(PHOTOS_REMOVED_AT_ONCE);

      return removePhotos(deps, unit, inArray(photos.id, oldest));
    }),
  );
}

/** Their hashes stay with the visits and in the log. */
export async function removeExpiredPhotos(
  deps: PhotoDeps,
  { retention, offline }: Cutoffs,
): Promise<number> {
  const expired = await removeOldest(deps, lt(photos.uploadedAt, retention));

  return expired + (await removeOldest(deps, and(lt(photos.uploadedAt, offline), IS_UNCLAIMED)));
}
