import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { until } from '@fieldproof/testkit/until';
import { type Finding, unless } from '../checks/finding.ts';
import type { Answer } from '../client.ts';
import { times } from '../organisation.ts';
import { startAll } from '../site.ts';
import { messageIdOf, scheduleText } from '../traffic/texts.ts';
import { duringOutage, type Fault, medianMs, midBurst, probe, type Scene } from './scene.ts';

const PHONES_PER_API = 3;
const VISITS_PER_PHONE = 10;

/** More than a busy machine adds, and less than any wait for Redis would. */
const NOISE_MS = 500;

interface Pace {
  answers: Answer[];
  perSecond: number;
}

/** Each phone sends its next visit as soon as the last is answered. */
async function measurePace(scene: Scene): Promise<Pace> {
  const startedAt = performance.now();
  const answers: Answer[] = [];

  const phones = scene.site.apis.flatMap((api) =>
    times(PHONES_PER_API, async () => {
      for (let sent = 0; sent < VISITS_PER_PHONE; sent += 1) {
        answers.push(await probe(scene, api, true));
      }
    }),
  );
  await Promise.all(phones);

  const seconds = (performance.now() - startedAt) / SECOND_MS;

  return { answers, perSecond: Math.round(answers.length / seconds) };
}

function comparePace(before: Pace, during: Pace): Finding {
  const turnedAway = during.answers.filter(({ status }) => status !== 201);
  const isAsFast = medianMs(during.answers) <= 2 * medianMs(before.answers) + NOISE_MS;
  const [was, is] = [before, during].map(
    ({ perSecond, answers }) => `${perSecond}/s (median ${medianMs(answers)} ms)`,
  );

  return {
    claim: 'Visits are accepted at normal speed while Redis is down',
    measured: `${was} before, ${is} during`,
    problems: [
      ...turnedAway.map(({ status }) => `A visit got ${status}`),
      ...unless(isAsFast, 'Answers were slower'),
    ],
  };
}

function requireRedis({ site }: Scene): NonNullable<typeof site.cluster.redis> {
  if (!site.cluster.redis) throw new Error('This fault needs Redis.');

  return site.cluster.redis;
}

export const wipeRedis: Fault = async (scene) => {
  const redis = requireRedis(scene);
  const before = await measurePace(scene);

  await midBurst(scene, scene.site.apis);
  scene.note('Redis is killed, and comes back empty');

  return duringOutage(scene, async () => {
    await redis.stop('SIGKILL');
    const during = await measurePace(scene);
    await redis.start();

    return [comparePace(before, during)];
  });
};

/** Both workers are replaced, so whatever is sent afterwards was sent by a newcomer. */
export const startWithoutRedis: Fault = async (scene) => {
  const { site, ledger } = scene;
  const redis = requireRedis(scene);
  const api = scene.random.pick(site.apis);
  const newcomers = [api, ...site.workers];

  scene.note(`Redis is killed, and ${api.name} and both workers are restarted without it`);

  const { exitCodes, visit } = await duringOutage(scene, async () => {
    await redis.stop('SIGKILL');
    const codes = await Promise.all(newcomers.map((program) => program.stop('SIGTERM')));
    await startAll(newcomers);

    const answer = await probe(scene, api);
    await redis.start();

    return { exitCodes: codes, visit: answer };
  });

  const isReady = async (): Promise<boolean> =>
    (await site.client.ask(api, { path: '/ready' })).text.includes('"ready"');
  await until(`${api.name} to find Redis`, isReady);

  const id = await scheduleText(site, ledger);
  const problems = await until('a newcomer to send a text', () =>
    site.sandbox.texts.some((text) => messageIdOf(text) === id),
  ).then(
    () => unless(visit.status === 201, `A visit got ${visit.status}`),
    (error: unknown) => [String(error)],
  );

  return [
    { claim: 'Processes that start while Redis is down work once it is back', problems },
    {
      claim: 'SIGTERM ends processes while Redis is down',
      problems: exitCodes.flatMap((code) => unless(code === 0, `One exited with ${code}`)),
    },
  ];
};
