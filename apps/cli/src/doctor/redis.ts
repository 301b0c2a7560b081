import { once } from 'node:events';
import { summariseError } from '@fieldproof/shared/base/kernel/log';
import { Redis } from 'ioredis';
import type { Finding } from './finding.ts';

const TIMEOUT_MS = 5000;
const subject = 'Queue';

/** By INFO, because hosted Redis often forbids CONFIG. */
async function readInfo(url: string): Promise<string> {
  const redis = new Redis(url, {
    retryStrategy: () => null,
    connectTimeout: TIMEOUT_MS,
    commandTimeout: TIMEOUT_MS,
  }).on('error', () => {});

  try {
    await once(redis, 'ready', { signal: AbortSignal.timeout(2 * TIMEOUT_MS) });

    return await redis.info();
  } finally {
    redis.disconnect();
  }
}

export async function checkQueue(redisUrl: string | null): Promise<Finding[]> {
  if (!redisUrl) {
    return [
      {
        level: 'ok',
        subject,
        detail: 'BullMQ on Postgres. Redis (REDIS_URL) is the production form.',
      },
    ];
  }

  try {
    return judgeInfo(await readInfo(redisUrl));
  } catch (error) {
    const { message } = summariseError(error);

    return [{ level: 'fail', subject, detail: `Cannot use Redis: ${message}. Check REDIS_URL.` }];
  }
}

function judgeInfo(info: string): Finding[] {
  const field = (name: string): string =>
    new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1] ?? 'unknown';
  const policy = field('maxmemory_policy');

  const findings: Finding[] = [
    policy === 'noeviction'
      ? {
          level: 'ok',
          subject,
          detail: `BullMQ on Redis ${field('redis_version')}, with noeviction.`,
        }
      : {
          level: 'fail',
          subject,
          detail: `Redis's eviction policy is ${policy}, which can drop jobs. Set maxmemory-policy to noeviction.`,
        },
  ];

  if (field('aof_enabled') === '0') {
    const detail = 'Redis has appendonly off. No work is lost at a restart, but some runs late.';
    findings.push({ level: 'warn', subject, detail });
  }

  return findings;
}
