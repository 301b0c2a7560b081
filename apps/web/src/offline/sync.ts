import type { NewSkip } from '@fieldproof/shared/contracts/plans';
import type { NewProposal } from '@fieldproof/shared/contracts/proposals';
import { type ApiError, toApiError } from '../api/client.ts';
import { confirmUser, currentUser, fetchForm, fetchSettings, isExpired } from '../shell/session.ts';
import { shared } from '../shell/state.ts';
import { finishSignOut } from './cookie.ts';
import { databaseOf, type QueuedVisit } from './database.ts';
import { copyPlannedNotes } from './notes-copy.ts';
import { sendWaitingPhotos } from './photo-queue.ts';
import { queuePhotos, readWaitingHashes } from './photo-store.ts';
import { copyPlan, copyPlannedStores } from './plan-copy.ts';
import { copyDecisions } from './proposal-queue.ts';
import { keepProposal, readProposals } from './proposal-store.ts';
import { sendWaiting } from './send-waiting.ts';
import { keepSkip, readSkips } from './skip-queue.ts';
import { copyTerritory } from './territory.ts';
import { readVisits, SEND_VISITS_TAG } from './visit-queue.ts';

const RETRY_MS = 15_000;
const REFRESH_MS = 5 * 60_000;

/** Goes up whenever the phone's database may have changed, so that screens read it again. */
export const revision = shared(0);
export const syncState = shared<{ isRunning: boolean; error?: ApiError }>({ isRunning: false });

let isWantedAgain = false;
let timer: number | undefined;

export function announceChange(): void {
  revision.set(revision.get() + 1);
}

async function askForBackgroundSync(): Promise<void> {
  const registration: { scope: string; sync?: { register(tag: string): Promise<void> } } =
    await navigator.serviceWorker.ready;

  await registration.sync?.register(SEND_VISITS_TAG);
}

/** Nothing waits for this, so a slow photo never holds up the next visit. A later round tries again. */
function sendPhotosMeanwhile(userId: string): void {
  sendWaitingPhotos(userId).then(announceChange, () =>
    askForBackgroundSync().catch(() => undefined),
  );
}

async function copyStoresAndPlan(userId: string): Promise<void> {
  // Today shows the plan while a large territory is still coming.
  await Promise.all([copyTerritory(userId), copyPlan(userId).then(announceChange)]);
  await copyPlannedStores(userId);
  await copyPlannedNotes(userId);
}

/** Whether any visit, proposal, skip or photo is still waiting. */
async function exchange(): Promise<boolean> {
  if (!currentUser.get()) {
    await finishSignOut();
    return false;
  }

  const { id } = await confirmUser();
  const isStillHere = (): boolean => currentUser.get()?.id === id;

  if (!isStillHere()) return false;

  // A route that fails must keep neither the photos from being sent nor the stores from being copied.
  await sendWaiting(id, () => {
    announceChange();
    sendPhotosMeanwhile(id);
  }).finally(
    () =>
      isStillHere() &&
      Promise.all([fetchSettings(), fetchForm(), copyStoresAndPlan(id), copyDecisions(id)]),
  );

  const kept = [...(await readVisits(id)), ...(await readProposals(id)), ...(await readSkips(id))];

  return (
    kept.some(({ status }) => status === 'waiting') || (await readWaitingHashes(id)).length > 0
  );
}

/** Sends what is waiting and fetches what changed. It repeats by itself, sooner after a failure. */
export function sync(): void {
  if (!isSecureContext) return;

  isWantedAgain = syncState.get().isRunning;
  if (isWantedAgain) return;

  function finish(nextInMs: number, error?: ApiError): void {
    syncState.set({ isRunning: false, error });
    announceChange();
    timer = window.setTimeout(sync, isWantedAgain ? 0 : nextInMs);
  }

  window.clearTimeout(timer);
  syncState.set({ isRunning: true });

  exchange().then(
    (isAnyWaiting) => finish(isAnyWaiting ? RETRY_MS : REFRESH_MS),
    (thrown: unknown) => {
      finish(isExpired.get() ? REFRESH_MS : RETRY_MS, toApiError(thrown));

      // Where the browser has no Background Sync, the timer alone tries again.
      askForBackgroundSync().catch(() => undefined);
    },
  );
}

function sendSoon(): void {
  // Asks the browser not to evict the database when the phone runs short of space.
  navigator.storage.persist().catch(() => undefined);

  announceChange();
  sync();
}

/**
 * Every visit is stored before it is sent, so a connection that drops loses nothing. Answers false
 * if another tab has logged it already: only a refused visit may be replaced.
 */
export async function queueVisit(
  userId: string,
  { submission, store }: Pick<QueuedVisit, 'submission' | 'store'>,
): Promise<boolean> {
  await queuePhotos(userId, submission.photos);

  const database = await databaseOf(userId);
  const transaction = database.transaction('visits', 'readwrite', { durability: 'strict' });

  const earlier = await transaction.store.get(submission.id);
  if (earlier && earlier.status !== 'refused') return false;

  await Promise.all([
    transaction.store.put({ submission, store, status: 'waiting' }),
    transaction.done,
  ]);

  sendSoon();

  return true;
}

export async function queueProposal(
  userId: string,
  storeName: string,
  proposal: NewProposal,
): Promise<void> {
  await queuePhotos(userId, proposal.photos);
  await keepProposal(userId, { proposal, storeName, status: 'waiting', changedAtMs: Date.now() });
  sendSoon();
}

export async function queueSkip(userId: string, skip: NewSkip): Promise<void> {
  await keepSkip(userId, { ...skip, status: 'waiting' });
  sendSoon();
}

export function keepInSync(): void {
  window.addEventListener('online', sync);
  navigator.serviceWorker?.addEventListener('message', sync);
  document.addEventListener('visibilitychange', () => document.hidden || sync());
  sync();
}
