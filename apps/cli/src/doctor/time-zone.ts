import type { Db } from '@fieldproof/shared/base/db/database';
import { readSettings } from '@fieldproof/shared/base/settings/settings';
import { readCommonestTimeZone } from '@fieldproof/shared/directory/retailers/commonest-zone';
import type { Finding } from './finding.ts';

export async function checkTimeZone(db: Db): Promise<Finding> {
  const subject = 'Zone';
  const { timeZone, timeZoneChosen } = await readSettings(db);
  if (timeZoneChosen) return { level: 'ok', subject, detail: `The time zone is ${timeZone}.` };

  const ofStores = await readCommonestTimeZone(db);
  const detail = [
    `No time zone was chosen, so days and working hours are in ${timeZone}.`,
    ofStores &&
      ofStores !== timeZone &&
      `Most stores lie in ${ofStores}, where trackers would lose points.`,
    'Choose one in the console, or set timeZone with PATCH /v1/settings.',
  ];

  return { level: 'warn', subject, detail: detail.filter(Boolean).join(' ') };
}
