// A silenced connection passes nothing either way, not even its close, as when a host has vanished.
import type { Relay } from '@fieldproof/testkit/relay';
import type { Server } from '../ledger.ts';
import { requireRedis } from '../network.ts';
import { disturb, takeDown, untilNoticed } from './outage.ts';
import { type Fault, midBurst, type Scene } from './scene.ts';
import { awaitService } from './service.ts';

function relayTo(server: Server, { site: { network } }: Scene): Relay {
  return server === 'Postgres' ? network.postgres.relay : requireRedis(network).relay;
}

/** New connections work, so the server counts as reachable throughout. */
export function silenceOpenConnections(server: Server): Fault {
  return async (scene) => {
    await midBurst(scene, scene.site.apis);
    scene.note(`Open connections to ${server} fall silent, and new ones work`);

    await disturb(scene, server, relayTo(server, scene).silenceOpenConnections);
    await awaitService(scene, server, 'silent connections');

    return [];
  };
}

export function silenceServer(server: Server): Fault {
  return async (scene) => {
    const relay = relayTo(server, scene);

    await midBurst(scene, scene.site.apis);
    scene.note(`${server} vanishes: all connections are silent, new ones too`);

    await takeDown(scene, server, {
      begin: relay.silenceAll,
      meanwhile: () => untilNoticed(scene, server),
      mend: relay.heal,
    });
    await awaitService(scene, server, 'vanished');

    return [];
  };
}
