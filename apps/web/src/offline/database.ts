import type { Problem } from '@fieldproof/shared/contracts/primitives';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { TrackPoint } from '@fieldproof/shared/contracts/tracks';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

export interface QueuedVisit {
  submission: NewVisit;
  /** As it was, so that the visit can be shown and corrected even if the store is gone. */
  store: Retailer;
  status: 'waiting' | 'accepted' | 'refused';
  problem?: Problem;
  /** The key of a route point that the server lacked when it found the fix too coarse. */
  awaitedPoint?: [string, string];
  /** It was sent again by itself, which happens only once. */
  hadSecondTry?: boolean;
}

/** What the person has done about one day's route, whether or not the server has heard yet. */
export interface RouteDay {
  date: string;
  startedAt: string;
  endedAt: string | null;
  resumedAt?: string;
  trackId?: string;
  /** The server's track is started or ended as this is. */
  isSent: boolean;
  /** When it last became so. An answer that was asked for earlier is out of date. */
  sentAtMs?: number;
  /** Why the server would not take it. */
  refusal?: string;
}

interface Schema extends DBSchema {
  stores: { key: string; value: Retailer };
  visits: { key: string; value: QueuedVisit };
  routes: { key: string; value: RouteDay };
  /** Under `[date, recordedAt]`. */
  points: { key: [string, string]; value: TrackPoint };
  /** Last answers, drafts and cursors: whatever may be lost without harm. */
  kept: { key: string; value: unknown };
}

export type Database = IDBPDatabase<Schema>;

const opened = new Map<string, Promise<Database>>();

/** One database a person, so that a shared phone never sends one rep's visits as another's. */
export function databaseOf(userId: string): Promise<Database> {
  const known = opened.get(userId);
  if (known) return known;

  const database = openDB<Schema>(`fieldproof-${userId}`, 1, {
    upgrade(created) {
      created.createObjectStore('stores', { keyPath: 'id' });
      created.createObjectStore('visits', { keyPath: 'submission.id' });
      created.createObjectStore('routes', { keyPath: 'date' });
      created.createObjectStore('points');
      created.createObjectStore('kept');
    },

    // A newer version of the app is waiting to upgrade it.
    blocking() {
      opened.delete(userId);
      void database.then((open) => open.close());
    },

    terminated: () => void opened.delete(userId),
  });

  opened.set(userId, database);
  database.catch(() => opened.delete(userId));

  return database;
}

/** For signing out. What the server does not have yet stays for the next sign-in. */
export async function forgetCopies(userId: string): Promise<void> {
  const database = await databaseOf(userId);

  await Promise.all([database.clear('stores'), database.clear('kept')]);

  for (const { submission, status } of await database.getAll('visits')) {
    if (status === 'accepted') await database.delete('visits', submission.id);
  }
}
