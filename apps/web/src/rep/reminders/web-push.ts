import type { SavedPushSubscription } from '@fieldproof/shared/contracts/web-push';
import { t } from '@fieldproof/shared/contracts/words';
import { api } from '../../api/client.ts';
import { appConfig, currentUser } from '../../shell/session.ts';
import { remembered } from '../../shell/state.ts';

const PATH = '/v1/me/push-subscriptions';

/** This browser's subscription on the server, and whose it is. */
export const savedWebPush = remembered<{ id: string; userId: string } | null>('push', null);

export const hasWebPush = 'PushManager' in window && 'serviceWorker' in navigator;

async function pushManager(): Promise<PushManager> {
  return (await navigator.serviceWorker.ready).pushManager;
}

async function subscribe(userId: string): Promise<void> {
  const manager = await pushManager();

  const subscription = await manager.subscribe({
    userVisibleOnly: true,
    applicationServerKey: appConfig.get()?.vapidPublicKey,
  });

  const { id } = await api.post<SavedPushSubscription>(PATH, subscription);

  savedWebPush.set({ id, userId });
}

async function unsubscribe(): Promise<void> {
  await (await (await pushManager()).getSubscription())?.unsubscribe();
  savedWebPush.set(null);
}

export async function turnWebPushOn(userId: string): Promise<void> {
  if ((await Notification.requestPermission()) !== 'granted') {
    throw new Error(t('Notifications are blocked. Allow them for this site in your browser.'));
  }

  // One made for another server's key would stand in the way.
  await unsubscribe();
  await subscribe(userId);
}

export async function turnWebPushOff(): Promise<void> {
  const saved = savedWebPush.get();
  if (!saved) return;

  await unsubscribe();

  // Should this fail, the server drops the subscription when its next web push bounces.
  await api.delete(`${PATH}/${saved.id}`).catch(() => undefined);
}

/** Browsers replace subscriptions now and then, and phones change hands. */
export async function renewWebPush(): Promise<void> {
  const saved = savedWebPush.get();
  const user = currentUser.get();
  if (!saved || !user) return;

  if (saved.userId === user.id && Notification.permission === 'granted') await subscribe(user.id);
  else await unsubscribe();
}
