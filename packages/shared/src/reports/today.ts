import type { Deps } from '../deps.ts';
import { localDateOf } from '../kernel/calendar.ts';
import type { Actor } from '../people/actor.ts';
import { readSettings } from '../settings/settings.ts';

/** The date on the reader's own calendar. */
export async function todayFor({ db, clock }: Deps, reader: Actor): Promise<string> {
  return localDateOf(clock.now(), reader.timeZone ?? (await readSettings(db)).timeZone);
}
