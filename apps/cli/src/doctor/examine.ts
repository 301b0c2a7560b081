import { isDatabaseOutage } from '@fieldproof/shared/base/db/errors';
import { createLog, summariseError } from '@fieldproof/shared/base/kernel/log';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { Config } from '../config/config.ts';
import { openServices } from '../runtime/services.ts';
import type { Finding } from './finding.ts';
import { checkProviders } from './providers.ts';
import { checkQueue } from './redis.ts';
import { checkSetup } from './set-up.ts';
import { checkStorage, describeNoWrite } from './storage.ts';
import { checkTimeZone } from './time-zone.ts';

/** Starts up as a real process would, and looks at what that alone does not prove. */
export async function examine(config: Config): Promise<Finding[]> {
  const findings = [...checkSettings(config), ...(await checkQueue(config))];

  await using cleanup = new AsyncDisposableStack();

  try {
    const services = await openServices(config, cleanup, {
      log: createLog('silent', process.stderr),
    });

    findings.push(
      ...(await checkStorage(services)),
      await checkTimeZone(services.db),
      ...(await checkSetup(services, config)),
      ...(await checkProviders(services.sms)),
    );
  } catch (error) {
    const detail = describeFailure(error);

    findings.push(
      { level: 'fail', subject: 'Database', detail },
      { level: 'warn', subject: 'SMS', detail: 'Not checked until the database is usable.' },
    );
  }

  return findings;
}

/** A start writes too, so it can be the first to meet a database that is read-only or full. */
function describeFailure(error: unknown): string {
  if (error instanceof PlainError) return error.message;
  if (isDatabaseOutage(error)) return describeNoWrite(summariseError(error).message);

  throw error;
}

function checkSettings({ site, previousAppSecret }: Config): Finding[] {
  const subject = 'Settings';
  const findings: Finding[] = [{ level: 'ok', subject, detail: 'Every variable is well formed.' }];

  if (site.publicUrl?.startsWith('http:')) {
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
