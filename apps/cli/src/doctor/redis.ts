import { createLog } from '@fieldproof/shared/base/kernel/log';
import { openRedisLink, type RedisLink } from '@fieldproof/shared/base/outbox/redis/link';
import { addressOf, type RedisSettings } from '@fieldproof/shared/base/outbox/redis/settings';
import type { Config } from '../config/config.ts';
import type { Finding } from './finding.ts';

const subject = 'Queue';

function describeForm({ url, form, tls }: RedisSettings): string {
  const forms = {
    single: 'one server',
    sentinel: `master ${addressOf(url).host} through Sentinel`,
    cluster: 'Cluster',
  };

  return forms[form.kind] + (tls ? ', TLS' : '');
}

const SETTINGS_TO_CHECK = {
  single: 'REDIS_URL',
  sentinel: "REDIS_SENTINELS, their password, and the master's name in REDIS_URL",
  cluster: 'REDIS_URL and REDIS_CLUSTER_NODES',
};

/** By INFO, because hosted Redis often forbids CONFIG. */
function judgeServer(link: RedisLink): Finding[] {
  const info = link.info();
  const policy = info['maxmemory_policy'] ?? 'unknown';
  const server = info['valkey_version']
    ? `Valkey ${info['valkey_version']}`
    : `Redis ${info['redis_version']}`;

  const findings: Finding[] = [
    policy === 'noeviction'
      ? {
          level: 'ok',
          subject,
          detail: `BullMQ on ${server} (${describeForm(link.settings)}), with noeviction.`,
        }
      : {
          level: 'fail',
          subject,
          detail: `Redis's eviction policy is ${policy}, which can drop jobs. Set maxmemory-policy to noeviction.`,
        },
  ];

  if (info['aof_enabled'] === '0') {
    const detail = 'Redis has appendonly off. No work is lost at a restart, but some runs late.';
    findings.push({ level: 'warn', subject, detail });
  }

  return findings;
}

export async function checkQueue({ redis, redisPrefix }: Config): Promise<Finding[]> {
  if (!redis) {
    const detail = 'BullMQ on Postgres. Redis (REDIS_URL) is the production form.';

    return [{ level: 'ok', subject, detail }];
  }

  const link = await openRedisLink(
    redis,
    `${redisPrefix}-doctor`,
    createLog('silent', process.stderr),
  );
  const problem = link.problem();
  link.close();

  if (problem === null) return judgeServer(link);

  const { settings } = link;
  const detail = `Cannot use Redis (${describeForm(settings)}): ${problem}. Check ${SETTINGS_TO_CHECK[settings.form.kind]}.`;

  return [{ level: 'fail', subject, detail }];
}
