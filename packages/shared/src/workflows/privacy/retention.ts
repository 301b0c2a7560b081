import { readSettings } from '../../base/settings/settings.ts';
import { latestRevision } from '../../directory/retailers/save.ts';
import type { PhotoDeps } from '../../proof/photos/bucket.ts';
import { removeAll } from './expiry.ts';
import { removeExpiredPhotos } from './retention-photos.ts';
import { removePoints } from './retention-points.ts';
import { removeUnsentPushes } from './retention-pushes.ts';
import { cutoffsAt, expiriesAt } from './retention-rules.ts';

/** Removes what has outlived its bound in `table-bounds.ts`. A run that is cut short loses nothing. */
export async function removeExpiredData(deps: PhotoDeps): Promise<void> {
  const { db, clock, log } = deps;
  const settings = await readSettings(db);
  const cutoffs = cutoffsAt(clock.now(), settings);

  const removed: Record<string, number> = { points: await removePoints(db, cutoffs.retention) };

  for (const [name, expiry] of Object.entries(expiriesAt(cutoffs, await latestRevision(db)))) {
    removed[name] = await removeAll(db, expiry);
  }

  removed['photos'] = await removeExpiredPhotos(deps, cutoffs);
  removed['unsentPushes'] = await removeUnsentPushes(deps, cutoffs.history);

  const { retentionDays, historyDays } = settings;
  log.info({ removed, retentionDays, historyDays }, 'expired data removed');
}
