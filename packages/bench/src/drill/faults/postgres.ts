import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { unless } from '../checks/finding.ts';
import { times } from '../organisation.ts';
import { duringOutage, type Fault, medianMs, midBurst, probe } from './scene.ts';

const PROBES_PER_API = 3;
const QUICK_MS = SECOND_MS;

export const restartPostgres: Fault = async (scene) => {
  const { site, random } = scene;
  const { postgres } = site.cluster;
  const crashes = random.chance(0.7);
  const downMs = random.between(1, 8) * SECOND_MS;

  await midBurst(scene, site.apis);
  scene.note(`Postgres ${crashes ? 'crashes' : 'shuts down'} amid a burst of visits`);

  const answers = await duringOutage(scene, async () => {
    await (crashes ? postgres.crash() : postgres.stop());

    const probes = site.apis.flatMap((api) => times(PROBES_PER_API, () => probe(scene, api)));
    const meanwhile = await Promise.all(probes);

    await sleep(downMs);
    await postgres.start();

    return meanwhile;
  });

  return [
    {
      claim: 'Without Postgres the answer is a quick 503',
      measured: `median ${medianMs(answers)} ms`,
      problems: [
        ...answers.flatMap(({ status }) => unless(status === 503, `A visit got ${status}`)),
        ...unless(medianMs(answers) <= QUICK_MS, 'Answers were slow'),
      ],
    },
  ];
};
