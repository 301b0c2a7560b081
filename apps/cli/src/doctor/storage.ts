import { readServerVersion } from '@fieldproof/shared/base/db/migrate';
import { readWorkforce, workforceFault } from '@fieldproof/shared/ops/monitoring/heartbeats';
import { longestWaitSeconds } from '@fieldproof/shared/ops/monitoring/readings';
import {
  tryDatabaseRoom,
  tryDatabaseWrite,
  tryQueueWrite,
} from '@fieldproof/shared/ops/monitoring/writes';
import type { Services } from '@fieldproof/shared/workflows/services';
import type { Finding } from './finding.ts';

const OVERDUE_SECONDS = 300;

export function describeNoWrite(fault: string): string {
  return `Postgres takes no write: ${fault}. Check that DATABASE_URL leads to the primary, and that its disk has room.`;
}

/** Writes to Postgres and to the queue, and looks at whether the work gets done. */
export async function checkStorage(services: Services): Promise<Finding[]> {
  return [
    await checkQueueWrite(services),
    await checkDatabase(services),
    await checkWorkers(services),
    await checkOverdueWork(services),
  ];
}

async function checkQueueWrite(services: Services): Promise<Finding> {
  const subject = 'Queue';
  const fault = await tryQueueWrite(services);

  return fault
    ? { level: 'fail', subject, detail: `The queue takes no write: ${fault}.` }
    : { level: 'ok', subject, detail: 'The queue takes a write.' };
}

async function checkDatabase(services: Services): Promise<Finding> {
  const subject = 'Database';
  const fault = (await tryDatabaseWrite(services)) ?? (await tryDatabaseRoom(services));
  if (fault) return { level: 'fail', subject, detail: describeNoWrite(fault) };

  const version = await readServerVersion(services.pool);
  const detail = `Postgres ${version.name} has every migration, and APP_SECRET opens it. It takes a write.`;

  return { level: 'ok', subject, detail };
}

/** Only a warning, since `doctor` is also run before the first start. */
async function checkWorkers({ db }: Services): Promise<Finding> {
  const subject = 'Workers';
  const workforce = await readWorkforce(db);
  const fault = workforceFault(workforce);

  if (!fault) {
    const detail = `${workforce.live} ${workforce.live === 1 ? 'is' : 'are'} taking jobs.`;

    return { level: 'ok', subject, detail };
  }

  const advice =
    workforce.pausedQueues.length > 0
      ? 'Resume in Bull Board.'
      : 'Run `fieldproof start` or `fieldproof worker`, or see the log of one that is running.';

  return { level: 'warn', subject, detail: `${fault} ${advice}` };
}

async function checkOverdueWork(services: Services): Promise<Finding> {
  const subject = 'Work';
  const waitSeconds = await longestWaitSeconds(services);
  const overdue = `Some has been due for ${Math.round(waitSeconds / 60)} minutes. Is a worker running?`;

  return waitSeconds > OVERDUE_SECONDS
    ? { level: 'warn', subject, detail: overdue }
    : { level: 'ok', subject, detail: 'Nothing is overdue.' };
}
