import { until } from '@fieldproof/testkit/until';
import { startAll } from '../site.ts';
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
