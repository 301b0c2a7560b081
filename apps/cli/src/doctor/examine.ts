import { readServerVersion } from '@fieldproof/shared/base/db/migrate';
import { createLog } from '@fieldproof/shared/base/kernel/log';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import { longestWaitSeconds } from '@fieldproof/shared/ops/monitoring/readings';
import type { Services } from '@fieldproof/shared/workflows/services';
import type { Config } from '../config/config.ts';
import { openServices } from '../runtime/services.ts';
import type { Finding } from './finding.ts';
import { checkProviders } from './providers.ts';
import { checkQueue } from './redis.ts';
import { checkTimeZone } from './time-zone.ts';

const OVERDUE_SECONDS = 300;

/** Starts up as a real process would, and looks at what that alone does not prove. */
export async function examine(config: Config): Promise<Finding[]> {
  const findings = [...checkSettings(config), ...(await checkQueue(config))];

  await using cleanup = new AsyncDisposableStack();

  try {
    const services = await openServices(config, cleanup, {
      log: createLog('silent', process.stderr),
    });

    findings.push(
      ...(await checkDatabase(services)),
      await checkTimeZone(services.db),
      ...(await checkProviders(services.sms)),
    );
  } catch (error) {
    if (!(error instanceof PlainError)) throw error;

    findings.push(
      { level: 'fail', subject: 'Database', detail: error.message },
      { level: 'warn', subject: 'SMS', detail: 'Not checked until the database is usable.' },
    );
  }

  return findings;
}

function checkSettings({ publicUrl, previousAppSecret }: Config): Finding[] {
  const subject = 'Settings';
  const findings: Finding[] = [{ level: 'ok', subject, detail: 'Every variable is well formed.' }];

  if (!publicUrl.startsWith('https:')) {
    const detail =
      'PUBLIC_URL is not HTTPS: other devices get no GPS fix, and tokens travel in the clear.';
    findings.push({ level: 'warn', subject, detail });
  }
  if (previousAppSecret) {
    const detail = 'Remove APP_SECRET_PREVIOUS once every process has the new APP_SECRET.';
    findings.push({ level: 'warn', subject, detail });
  }

  return findings;
}

async function checkDatabase(services: Services): Promise<Finding[]> {
  const version = await readServerVersion(services.pool);
  const detail = `Postgres ${version.name} has every migration, and APP_SECRET opens it.`;
  const waitSeconds = await longestWaitSeconds(services);
  const overdue = `Some has been due for ${Math.round(waitSeconds / 60)} minutes. Is a worker running?`;

  return [
    { level: 'ok', subject: 'Database', detail },
    waitSeconds > OVERDUE_SECONDS
      ? { level: 'warn', subject: 'Work', detail: overdue }
      : { level: 'ok', subject: 'Work', detail: 'Nothing is overdue.' },
  ];
}
