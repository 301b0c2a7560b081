import type { Deps } from '../../base/deps.ts';
import { giveUpAfter } from '../../base/kernel/give-up.ts';
import { readWorkforce, type Workforce } from './heartbeats.ts';
import { CHECK_TIMEOUT_MS, shareRuns } from './patience.ts';
import { tryDatabaseWrite, tryQueueWrite, type WriteFault } from './writes.ts';

export interface Health {
  databaseFault: WriteFault;
  queueFault: WriteFault;
  /** Null when Postgres did not say. */
  workforce: Workforce | null;
}

/** Never throws. However often it is called, it writes only a few times a second. */
export function createHealthCheck(deps: Deps): () => Promise<Health> {
  let lastFaults: Omit<Health, 'workforce'> = { databaseFault: null, queueFault: null };

  return shareRuns(async () => {
    const [databaseFault, queueFault, workforce] = await Promise.all([
      tryDatabaseWrite(deps),
      tryQueueWrite(deps),
      giveUpAfter(CHECK_TIMEOUT_MS, readWorkforce(deps.db)).catch(() => null),
    ]);
    const faults = { databaseFault, queueFault };

    // The servers' own words can name hosts, so they go to the log and not to strangers.
    if (databaseFault !== lastFaults.databaseFault || queueFault !== lastFaults.queueFault) {
      if (databaseFault || queueFault) deps.log.warn(faults, 'a health check could not write');
      else deps.log.info('health checks can write again');
    }
    lastFaults = faults;

    return { ...faults, workforce };
  });
}
