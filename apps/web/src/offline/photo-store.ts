import type { PhotoName } from '@fieldproof/shared/contracts/photos';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

export interface KeptPhoto {
  sha256: string;
  /** Not a `Blob`, which some phones lose from their database. */
  jpeg: ArrayBuffer;
  takenAtMs: number;
  /** When its visit or proposal was queued. Until then it belongs to a draft. */
  queuedAtMs?: number;
}

interface Schema extends DBSchema {
  photos: { key: string; value: KeptPhoto; indexes: { takenAtMs: number; queuedAtMs: number } };
}

/** One database a person, apart from their visits for the same reason as proposals are. */
export async function withPhotoStore<Answer>(
  userId: string,
  act: (database: IDBPDatabase<Schema>) => Promise<Answer>,
): Promise<Answer> {
  const database = await openDB<Schema>(`fieldproof-photos-${userId}`, 1, {
    upgrade(created) {
      const store = created.createObjectStore('photos', { keyPath: 'sha256' });

      for (const time of ['takenAtMs', 'queuedAtMs'] as const) store.createIndex(time, time);
    },
  });

  return act(database).finally(() => database.close());
}

/** Answers its SHA-256. */
export async function keepPhoto(userId: string, photo: Blob): Promise<string> {
  const jpeg = await photo.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', jpeg));
  const sha256 = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');

  await withPhotoStore(userId, (database) =>
    database.put('photos', { sha256, jpeg, takenAtMs: Date.now() }),
  );

  return sha256;
}

export function readKeptPhoto(userId: string, sha256: string): Promise<KeptPhoto | undefined> {
  return withPhotoStore(userId, (database) => database.get('photos', sha256));
}

/** Of those that are yet to be sent, oldest first. */
export function readWaitingHashes(userId: string): Promise<string[]> {
  return withPhotoStore(userId, (database) => database.getAllKeysFromIndex('photos', 'queuedAtMs'));
}

export function queuePhotos(userId: string, named: PhotoName[] | null | undefined): Promise<void> {
  if (!named?.length) return Promise.resolve();

  return withPhotoStore(userId, async (database) => {
    const { store, done } = database.transaction('photos', 'readwrite', { durability: 'strict' });

    for (const { sha256 } of named) {
      const kept = await store.get(sha256);
      if (kept) await store.put({ ...kept, queuedAtMs: Date.now() });
    }

    await done;
  });
}
