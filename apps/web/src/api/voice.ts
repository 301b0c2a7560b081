// The service worker sends requests too, and carries no catalogue. So the page words the client's
// few sentences, and leaves them on the device with the language that answers should come in.
import { withDeviceFacts } from '../offline/device.ts';

export type LocalCode = 'offline' | 'unavailable' | 'unauthorized';

export interface Voice {
  language: string;
  sentences: Partial<Record<LocalCode, string>>;
}

export const voice: Voice = { language: 'en', sentences: {} };

export function keepVoice(spoken: Voice): void {
  Object.assign(voice, spoken);

  // Where storage is refused, there is no service worker to read it either.
  withDeviceFacts((database) => database.put('facts', JSON.stringify(spoken), 'voice')).catch(
    () => undefined,
  );
}

export async function recallVoice(): Promise<void> {
  const kept = await withDeviceFacts((database) => database.get('facts', 'voice')).catch(
    () => undefined,
  );

  if (kept) Object.assign(voice, JSON.parse(kept));
}
