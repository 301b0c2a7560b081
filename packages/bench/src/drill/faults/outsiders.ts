// Each of these lasts until a send has met it. What follows overlaps the next faults.
import { setTimeout as sleep } from 'node:timers/promises';
import { PROVIDERS } from '@fieldproof/sandbox/network';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Message } from '@fieldproof/shared/contracts/messages';
import { until } from '@fieldproof/testkit/until';
import { scheduleText } from '../traffic/texts.ts';
import { type Fault, probe, type Scene } from './scene.ts';

function linger({ random }: Scene): Promise<void> {
  return sleep(random.between(0.5, 2) * SECOND_MS);
}

export const hangProviders: Fault = async (scene) => {
  scene.note('The providers take texts and never answer');

  await scene.stream.providers.whileHanging(async (taken) => {
    await until('a send to hang', () => taken().length > 0);
    await linger(scene);
  });

  return [];
};

export const failProviders: Fault = async (scene) => {
  const { site, ledger, random } = scene;
  const fault = random.pick(['error', 'throttle'] as const);

  scene.note(`The providers ${fault === 'error' ? 'answer 500' : 'answer 429'}`);
  for (const provider of PROVIDERS) site.sandbox.setFault(provider, fault);

  const path = `/v1/messages/${await scheduleText(site, ledger)}`;
  await until('a send to fail', async () => (await site.client.read<Message>({ path })).error);
  await linger(scene);

  for (const provider of PROVIDERS) site.sandbox.setFault(provider, null);

  return [];
};

export const refuseLate: Fault = async (scene) => {
  const { site, ledger } = scene;
  const { sandbox } = site;
  const earlier = sandbox.texts.length;

  // Either may be resting after another fault, so the first to take a text is the one that refuses.
  scene.note('A provider takes texts, and then reports that it has no credit');
  for (const provider of PROVIDERS) sandbox.setFault(provider, 'late-no-credit');

  await scheduleText(site, ledger);
  const refused = await until('a text to be taken', () => sandbox.texts[earlier]);
  sandbox.setFault(refused.api === 'infobip' ? 'vonage' : 'infobip', null);

  await linger(scene);
  for (const provider of PROVIDERS) sandbox.setFault(provider, null);

  return [];
};

function breakEndpoint(answer: { status: number } | 'hang'): Fault {
  return async (scene) => {
    const { receiver, apis } = scene.site;
    const earlierPushes = receiver.requests.length;

    scene.note(`The endpoint ${answer === 'hang' ? 'hangs' : `answers ${answer.status}`}`);
    receiver.answerWith(answer);

    await probe(scene, scene.random.pick(apis));
    await until('a push', () => receiver.requests.length > earlierPushes);
    await linger(scene);

    receiver.answerWith({ status: 200 });

    return [];
  };
}

export const hangEndpoint = breakEndpoint('hang');
export const failEndpoint = breakEndpoint({ status: 500 });
