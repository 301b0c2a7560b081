import { join } from 'node:path';
import { say } from '@fieldproof/cli/output';
import { nextFreePort } from '../../cluster/ports.ts';
import { defineProgram } from '../../cluster/program.ts';
import { runRedis } from '../../cluster/redis.ts';
import type { Bench } from '../bench.ts';
import { applyLoad, medianRate, type Rate, repeat, showRate } from '../load.ts';

const WARM_UP_SECONDS = 2;

export type Yardsticks = Record<'oneInsert' | 'plainBuild', Rate & { name: string }>;

export function postVisits(
  { traffic, api }: Bench,
  duration: number,
  url = `${api.url}/v1/visits`,
): Promise<Rate> {
  const { pathname: path } = new URL(url);

  return applyLoad({
    url,
    next: () => ({ ...traffic.nextVisit(), path }),
    status: 201,
    limit: { duration },
  });
}

/** The two yardsticks and the API take the same visits in turn, so a noisy minute hits all three. */
export async function measureYardsticks(
  bench: Bench,
): Promise<{ yardsticks: Yardsticks; intake: Rate }> {
  const { cleanup, cluster, api, runs, seconds } = bench;
  const port = String(await nextFreePort());

  const redis =
    cluster.redis ?? (await runRedis(cleanup, { name: 'redis', folder: cluster.folder }));

  const server = defineProgram(cleanup, {
    name: 'yardsticks',
    command: [process.execPath, join(import.meta.dirname, '../yardstick-server.ts')],
    env: { ...cluster.env, PORT: port, REDIS_URL: redis.url },
    folder: cluster.folder,
    readyText: 'are listening',
  });

  const urls = {
    oneInsert: `http://127.0.0.1:${port}/one-insert`,
    plainBuild: `http://127.0.0.1:${port}/plain-build`,
    intake: `${api.url}/v1/visits`,
  };

  say('Single visits, API alone');
  await server.start();
  for (const url of Object.values(urls)) await postVisits(bench, WARM_UP_SECONDS, url);

  const rounds = await repeat(runs, async () => ({
    intake: showRate('Fieldproof', await postVisits(bench, seconds, urls.intake)),
    oneInsert: showRate('one INSERT', await postVisits(bench, seconds, urls.oneInsert)),
    plainBuild: showRate('plain build', await postVisits(bench, seconds, urls.plainBuild)),
  }));

  await server.stop('SIGKILL');

  const medianOf = (key: keyof typeof urls): Rate => medianRate(rounds.map((round) => round[key]));

  return {
    intake: medianOf('intake'),
    yardsticks: {
      oneInsert: { name: 'one INSERT', ...medianOf('oneInsert') },
      plainBuild: { name: 'the plain build', ...medianOf('plainBuild') },
    },
  };
}
