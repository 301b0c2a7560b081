import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { unless } from '../checks/finding.ts';
import { times } from '../organisation.ts';
import { takeDown, untilNoticed } from './outage.ts';
import { type Fault, medianMs, midBurst, probe } from './scene.ts';
import { awaitService } from './service.ts';
import { setDiskFull } from './triggers.ts';

const PROBES_PER_API = 3;
const QUICK_MS = SECOND_MS;

export const restartPostgres: Fault = async (scene) => {
  const { site, random } = scene;
  const { postgres } = site.cluster;
  const crashes = random.chance(0.7);
  const downMs = random.between(1, 8) * SECOND_MS;

  await midBurst(scene, site.apis);
  scene.note(`Postgres ${crashes ? 'crashes' : 'shuts down'} amid a burst of visits`);

  const answers = await takeDown(scene, 'Postgres', {
    begin: () => (crashes ? postgres.crash() : postgres.stop()),

    async meanwhile() {
      const probes = site.apis.flatMap((api) => times(PROBES_PER_API, () => probe(scene, api)));
      const firstAnswers = await Promise.all(probes);

      await sleep(downMs);

      return firstAnswers;
    },

    mend: () => postgres.start(),
  });

  await awaitService(scene, 'Postgres', 'restart');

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

/**
 * Every session is ended, and those that replace it are read-only for life. Once the default is
 * reset, new sessions can write.
 */
export const makeReadOnly: Fault = async (scene) => {
  const { postgres } = scene.site.cluster;

  await midBurst(scene, scene.site.apis);
  scene.note('Postgres fails over, and the sessions that reconnect are read-only');

  await takeDown(scene, 'Postgres', {
    async begin() {
      await postgres.run('alter database postgres set default_transaction_read_only = on');
      await postgres.run(`
        select pg_terminate_backend(pid) from pg_stat_activity
        where backend_type = 'client backend' and pid <> pg_backend_pid()`);
    },
    meanwhile: () => untilNoticed(scene, 'Postgres'),
    mend: () => postgres.run('alter database postgres reset default_transaction_read_only'),
  });

  await awaitService(scene, 'Postgres', 'read-only');

  return [];
};

export const fillDisk: Fault = async (scene) => {
  const { postgres } = scene.site.cluster;

  await midBurst(scene, scene.site.apis);
  scene.note('Postgres refuses every write for want of space');

  await takeDown(scene, 'Postgres', {
    begin: () => setDiskFull(postgres, true),
    meanwhile: () => untilNoticed(scene, 'Postgres'),
    mend: () => setDiskFull(postgres, false),
  });

  await awaitService(scene, 'Postgres', 'full disk');

  return [];
};
