import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Api } from '../../cluster/cluster.ts';
import { isSuccess } from '../client.ts';
import type { Server } from '../ledger.ts';
import { HEALTH_RETURN_MS, SERVICE_RETURN_MS } from '../limits.ts';
import { arrivedMessageId } from '../traffic/texts.ts';
import { comesTrue } from '../wait.ts';
import { probe, type Scene } from './scene.ts';

/** Beyond the limit, to tell a late return from none. */
const OVERTIME_MS = 15 * SECOND_MS;

/** A code that cannot leave gives up, and its rep asks for another. */
const NEXT_CODE_AFTER_MS = 10 * SECOND_MS;

async function acceptsVisit(scene: Scene, api: Api, deadline: number): Promise<boolean> {
  for (; Date.now() < deadline; await sleep(SECOND_MS)) {
    if (isSuccess(await probe(scene, api))) return true;
  }

  return false;
}

async function textsCode({ site, stream }: Scene, deadline: number): Promise<boolean> {
  const asked = new Set<string | undefined>();
  const isTexted = (): boolean =>
    site.sandbox.texts.some((text) => asked.has(arrivedMessageId(text)));

  while (Date.now() < deadline) {
    stream.add(stream.reps.askForCode().then((messageId) => asked.add(messageId)));
    if (await comesTrue(NEXT_CODE_AFTER_MS, isTexted)) return true;
  }

  return false;
}

/** For the moment at which a server is reachable: records how long service and health then take. */
export async function awaitService(scene: Scene, server: Server, fault: string): Promise<void> {
  const fromMs = Date.now();
  const deadline = fromMs + SERVICE_RETURN_MS[server] + OVERTIME_MS;

  const visits = Promise.all(scene.site.apis.map((api) => acceptsVisit(scene, api, deadline)));
  const isTexted = await textsCode(scene, deadline);
  const codeWait = { fromMs, untilMs: Date.now() };

  const isBack = (await visits).every(Boolean) && isTexted;
  const backAtMs = Date.now();
  const isWell = isBack && (await scene.health.untilAllWell(HEALTH_RETURN_MS));

  scene.ledger.recoveries.push({
    server,
    fault,
    codeWait,
    serviceMs: isBack ? backAtMs - fromMs : null,
    healthMs: isWell ? Date.now() - backAtMs : null,
  });
}
