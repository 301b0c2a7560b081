import { until } from '@fieldproof/testkit/until';
import { unless } from '../checks/finding.ts';
import { HEALTH_RETURN_MS } from '../limits.ts';
import { startAll } from '../site.ts';
import { duringDowntime, untilNoticed } from './outage.ts';
import { duringOutage, type Fault, midBurst, probe } from './scene.ts';

export const killApi: Fault = async (scene) => {
  const api = scene.random.pick(scene.site.apis);

  await midBurst(scene, [api]);
  scene.note(`SIGKILL to ${api.name}, amid a burst of visits`);

  await duringOutage(scene, async () => {
    await api.stop('SIGKILL');
    await api.start();
  });

  return [];
};

/** The providers and the endpoint hold their answers, so the workers die with sends in hand. */
export const killWorkers: Fault = async (scene) => {
  const { site, stream, random } = scene;
  const { receiver } = site;
  const victims = random.chance(0.5) ? site.workers : [random.pick(site.workers)];
  const earlierPushes = receiver.requests.length;

  receiver.answerWith('hang');

  await stream.providers.whileHanging(async (taken) => {
    await Promise.all(site.apis.map((api) => probe(scene, api)));
    await until('texts in hand', () => taken().length >= 2);
    await until('a push in hand', () => receiver.requests.length > earlierPushes);
    await midBurst(scene, site.apis);

    scene.note(`SIGKILL to ${victims.map(({ name }) => name).join(' and ')}, with sends in hand`);
    await Promise.all(victims.map((worker) => worker.stop('SIGKILL')));
  });

  receiver.answerWith({ status: 200 });
  await duringOutage(scene, () => startAll(victims));

  return [];
};

/** Postgres and the queue are well, so nothing but the workers' absence can tell the APIs. */
export const loseAllWorkers: Fault = async (scene) => {
  const { workers } = scene.site;

  scene.note('SIGKILL to both workers, which stay away until the APIs notice');

  await duringOutage(scene, async () => {
    await Promise.all(workers.map((worker) => worker.stop('SIGKILL')));
    await duringDowntime(scene, 'the workers', () => untilNoticed(scene, 'the workers'));
    await startAll(workers);
  });

  const problems = unless(
    await scene.health.untilAllWell(HEALTH_RETURN_MS),
    'Some process still said that it was not well',
  );

  return [{ claim: 'The APIs are ready again once workers are back', problems }];
};
