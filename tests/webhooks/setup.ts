import { inTransaction } from '@fieldproof/shared/base/outbox/unit-of-work';
import { publishEvents } from '@fieldproof/shared/messaging/webhooks/publish';
import { succeeded } from '@fieldproof/testkit/client';
import { startReceiver } from '@fieldproof/testkit/receiver';
import type { World } from '@fieldproof/testkit/world';

/** An endpoint, and the receiver behind it. */
export async function givenEndpoint(world: World, fields: object = {}) {
  const receiver = await startReceiver();
  world.cleanup.defer(() => receiver.stop());

  const { id, secret } = await succeeded<{ id: string; secret: string }>(
    world.admin.post('/v1/endpoints', { url: receiver.url, ...fields }),
  );

  return {
    ...receiver,
    id,
    secret,
    path: `/v1/endpoints/${id}`,
    received: () => receiver.events(secret),
    deliveries: async () =>
      (await world.admin.get(`/v1/deliveries?endpointId=${id}&limit=500`)).body.data,
  };
}

export function publish(world: World, count = 1) {
  const events = Array.from({ length: count }, (_, number) => ({
    type: 'track.ended' as const,
    data: { number },
  }));

  return inTransaction(world.deps, (unit) => publishEvents(unit, events, world.clock.now()));
}
