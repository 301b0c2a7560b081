import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

/** What belongs to the browser, whoever is signed in. The service worker reads it too. */
interface Schema extends DBSchema {
  /** `signedOut` names a person who has signed out here, until the server has heard. */
  facts: { key: 'id' | 'signedOut' | 'voice'; value: string };
}

export async function withDeviceFacts<Answer>(
  act: (database: IDBPDatabase<Schema>) => Promise<Answer>,
): Promise<Answer> {
  const database = await openDB<Schema>('fieldproof-device', 1, {
    upgrade: (created) => void created.createObjectStore('facts'),
  });

  return act(database).finally(() => database.close());
}

/** Random, and made once. One transaction, so that two tabs cannot each make their own. */
export function readDeviceId(): Promise<string> {
  return withDeviceFacts(async (database) => {
    const { store, done } = database.transaction('facts', 'readwrite');
    const id = (await store.get('id')) ?? crypto.randomUUID();

    await Promise.all([store.put(id, 'id'), done]);
    return id;
  });
}
