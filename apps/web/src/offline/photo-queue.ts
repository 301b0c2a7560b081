import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { api, toApiError, withQuery } from '../api/client.ts';
import { type KeptPhoto, readKeptPhoto, readWaitingHashes, withPhotoStore } from './photo-store.ts';

/** Far longer than a draft is kept. */
const KEEP_UNUSED_MS = DAY_MS;

async function send(authorId: string, { sha256, jpeg }: KeptPhoto): Promise<void> {
  try {
    await api.put(withQuery(`/v1/photos/${sha256}`, { authorId }), new Blob([jpeg]));
  } catch (thrown) {
    // Bytes that are refused would be refused again, and their visit is flagged for the lack.
    if (!toApiError(thrown).problem.code.startsWith('photo_')) throw thrown;
  }
}

/** Those that were taken again, or whose draft was given up. */
function forgetUnused(userId: string): Promise<void> {
  return withPhotoStore(userId, async (database) => {
    const old = IDBKeyRange.upperBound(Date.now() - KEEP_UNUSED_MS);

    for (const sha256 of await database.getAllKeysFromIndex('photos', 'takenAtMs', old)) {
      if (!(await database.get('photos', sha256))?.queuedAtMs)
        await database.delete('photos', sha256);
    }
  });
}

/** One at a time, each forgotten once the server has it, so a broken connection costs one at most. */
export async function sendWaitingPhotos(userId: string): Promise<void> {
  await navigator.locks.request('photos', { ifAvailable: true }, async (lock) => {
    if (!lock) return;

    for (const sha256 of await readWaitingHashes(userId)) {
      const photo = await readKeptPhoto(userId, sha256);

      if (photo) await send(userId, photo);
      await withPhotoStore(userId, (database) => database.delete('photos', sha256));
    }

    await forgetUnused(userId);
  });
}
