import { addMs, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Message } from '@fieldproof/shared/contracts/messages';
import { until } from '@fieldproof/testkit/until';
import type { Api } from '../../cluster/cluster.ts';
import type { Program } from '../../cluster/program.ts';
import { unless } from '../checks/finding.ts';
import { type Site, startAll } from '../site.ts';
import { CUSTOMER_PHONE, messageIdOf, scheduleText } from '../traffic/texts.ts';
import { duringOutage, type Fault, midBurst } from './scene.ts';

async function terminate(programs: Program[]): Promise<string[]> {
  const exits = programs.map(async (program) => {
    const exitCode = await program.stop('SIGTERM');

    return unless(exitCode === 0, `${program.name} exited with ${exitCode}`);
  });

  return (await Promise.all(exits)).flat();
}

/** Follows a text for tomorrow, so that nothing but the API can end the stream. */
async function openEventStream({ client, cluster }: Site, api: Api): Promise<Response> {
  const body = { to: CUSTOMER_PHONE, text: 'Tomorrow.', sendAt: addMs(new Date(), DAY_MS) };
  const { id } = await client.read<Message>({ path: '/v1/messages', body });

  return fetch(`${api.url}/v1/messages/${id}/events`, {
    headers: { authorization: `Bearer ${cluster.adminToken}`, accept: 'text/event-stream' },
  });
}

export const terminateApi: Fault = async (scene) => {
  const api = scene.random.pick(scene.site.apis);

  // Reading a stream that is cut, and not ended, fails.
  const events = (await openEventStream(scene.site, api)).text().catch(() => '');

  await midBurst(scene, [api]);
  scene.note(`SIGTERM to ${api.name}, with visits in hand and an event stream open`);

  const problems = await duringOutage(scene, async () => {
    const badExits = await terminate([api]);
    await api.start();

    return badExits;
  });

  problems.push(...unless((await events).includes('"scheduled"'), 'The stream did not end well'));

  return [{ claim: 'SIGTERM ends an API and its event streams in good order', problems }];
};

export const terminateWorkers: Fault = async (scene) => {
  const { site, stream, ledger } = scene;

  const { id, exits } = await stream.providers.whileHanging(async (taken) => {
    const inHand = await scheduleText(site, ledger);
    await until('a text in hand', () => taken().some((text) => messageIdOf(text) === inHand));

    scene.note('SIGTERM to both workers, with a send in hand');

    return { id: inHand, exits: terminate(site.workers) };
  });

  const problems = await duringOutage(scene, async () => {
    const badExits = await exits;

    // No worker is left and no delivery report comes: only one that drained can have recorded it.
    const { status } = await site.client.read<Message>({ path: `/v1/messages/${id}` });
    await startAll(site.workers);

    return [...badExits, ...unless(status !== 'sending', `Text ${id} was left as sending`)];
  });

  return [{ claim: 'SIGTERM lets workers finish what they have in hand', problems }];
};
