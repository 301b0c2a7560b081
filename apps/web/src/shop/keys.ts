import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { codeAt, importSecret } from './code.ts';

export interface KeptStore {
  retailerId: string;
  name: string;
  key: CryptoKey;
}

interface Schema extends DBSchema {
  stores: { key: string; value: KeptStore };
  trial: { key: 'key'; value: CryptoKey };
}

async function withKeys<Answer>(
  act: (database: IDBPDatabase<Schema>) => Promise<Answer>,
): Promise<Answer> {
  const database = await openDB<Schema>('fieldproof-shop', 1, {
    upgrade(created) {
      created.createObjectStore('stores', { keyPath: 'retailerId' });
      created.createObjectStore('trial');
    },
  });

  return act(database).finally(() => database.close());
}

/** Tries it all with a key of no value, before a link is spent on a browser that would lose it. */
export async function canKeepKeys(): Promise<boolean> {
  if (!('serviceWorker' in navigator)) return false;

  try {
    return await withKeys(async (database) => {
      await database.put('trial', await importSecret(new Uint8Array(20)), 'key');
      const key = await database.get('trial', 'key');

      return key !== undefined && Boolean(await codeAt(key, 0));
    });
  } catch {
    return false;
  }
}

/** A store's new key takes the place of its old one. */
export async function keepStore(store: KeptStore): Promise<void> {
  await withKeys((database) => database.put('stores', store));
}

export async function readStores(): Promise<KeptStore[]> {
  const stores = await withKeys((database) => database.getAll('stores'));

  return stores.sort((one, other) => one.name.localeCompare(other.name));
}

export function forgetStore(retailerId: string): Promise<void> {
  return withKeys((database) => database.delete('stores', retailerId));
}
