import type { Deps } from '../../base/deps.ts';
import { localDateOf } from '../../base/kernel/calendar.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { Actor } from '../../org/people/actor.ts';

/** The date on the reader's own calendar. */
export async function todayFor({ db, clock }: Deps, reader: Actor): Promise<string> {
  return localDateOf(clock.now(), reader.timeZone ?? (await readSettings(db)).timeZone);
}
