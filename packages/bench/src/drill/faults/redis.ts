import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { until } from '@fieldproof/testkit/until';
import { failOver, replicate } from '../../cluster/redis.ts';
import { type Finding, unless } from '../checks/finding.ts';
import type { Answer } from '../client.ts';
import { requireRedis } from '../network.ts';
import { times } from '../organisation.ts';
import { startAll } from '../site.ts';
import { arrivedMessageId, scheduleText } from '../traffic/texts.ts';
import { disturb, takeDown } from './outage.ts';
import { type Fault, medianMs, midBurst, probe, type Scene } from './scene.ts';
import { awaitService } from './service.ts';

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

export const wipeRedis: Fault = async (scene) => {
  const redis = requireRedis(scene.site.network).primary;
  const before = await measurePace(scene);

  await midBurst(scene, scene.site.apis);
  scene.note('Redis is killed, and comes back empty');

  const during = await takeDown(scene, 'Redis', {
    begin: () => redis.stop('SIGKILL'),
    meanwhile: () => measurePace(scene),
    mend: () => redis.start(),
  });

  await awaitService(scene, 'Redis', 'wipe');

  return [comparePace(before, during)];
};

/** As at a managed service: the address leads to the new primary, but open connections do not. */
export const failOverRedis: Fault = async (scene) => {
  const redis = requireRedis(scene.site.network);
  const replica = await redis.addServer();

  await replicate(redis.primary, replica);
  await midBurst(scene, scene.site.apis);
  scene.note('Redis fails over, and open connections are left on a replica');

  await disturb(scene, 'Redis', async () => {
    await failOver(redis.primary, replica);
    redis.pointAt(replica);
  });

  await awaitService(scene, 'Redis', 'failover');

  return [];
};

/** Both workers are replaced, so whatever is sent afterwards was sent by a newcomer. */
export const startWithoutRedis: Fault = async (scene) => {
  const { site, ledger } = scene;
  const redis = requireRedis(scene.site.network).primary;
  const api = scene.random.pick(site.apis);
  const newcomers = [api, ...site.workers];

  scene.note(`Redis is killed, and ${api.name} and both workers are restarted without it`);

  const { exitCodes, visit } = await takeDown(scene, 'Redis', {
    begin: () => redis.stop('SIGKILL'),

    async meanwhile() {
      const codes = await Promise.all(newcomers.map((program) => program.stop('SIGTERM')));
      await startAll(newcomers);

      return { exitCodes: codes, visit: await probe(scene, api) };
    },

    mend: () => redis.start(),
  });

  await awaitService(scene, 'Redis', 'start without it');

  const id = await scheduleText(site, ledger);
  const problems = await until('a newcomer to send a text', () =>
    site.sandbox.texts.some((text) => arrivedMessageId(text) === id),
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
