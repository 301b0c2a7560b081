import type { ClusterOptions } from '../../cluster/cluster.ts';
import type { SeededRandom } from '../seeded-random.ts';
import { killApi, killWorkers, loseAllWorkers } from './kills.ts';
import { loseAnswers } from './lost-answers.ts';
import {
  failEndpoint,
  failProviders,
  hangEndpoint,
  hangProviders,
  refuseLate,
} from './outsiders.ts';
import { fillDisk, makeReadOnly, restartPostgres } from './postgres.ts';
import { failOverRedis, startWithoutRedis, wipeRedis } from './redis.ts';
import type { Fault } from './scene.ts';
import { terminateApi, terminateWorkers } from './sigterm.ts';
import { silenceOpenConnections, silenceServer } from './silence.ts';

/** A name that begins with `redis-` needs Redis. */
const FAULTS = {
  'api-kill': killApi,
  'api-sigterm': terminateApi,
  'workers-kill': killWorkers,
  'workers-sigterm': terminateWorkers,
  'workers-away': loseAllWorkers,
  'postgres-restart': restartPostgres,
  'postgres-silent': silenceOpenConnections('Postgres'),
  'postgres-vanished': silenceServer('Postgres'),
  'postgres-read-only': makeReadOnly,
  'postgres-lost-answers': loseAnswers,
  'postgres-full': fillDisk,
  'redis-wipe': wipeRedis,
  'redis-away-at-start': startWithoutRedis,
  'redis-silent': silenceOpenConnections('Redis'),
  'redis-vanished': silenceServer('Redis'),
  'redis-failover': failOverRedis,
  'providers-hang': hangProviders,
  'providers-fail': failProviders,
  'providers-refuse-late': refuseLate,
  'endpoint-hang': hangEndpoint,
  'endpoint-fail': failEndpoint,
} satisfies Record<string, Fault>;

export type FaultName = keyof typeof FAULTS;

export const FAULT_NAMES = Object.keys(FAULTS) as FaultName[];

const SHORT: FaultName[] = [
  'api-kill',
  'api-sigterm',
  'workers-kill',
  'workers-sigterm',
  'postgres-restart',
  'postgres-silent',
  'postgres-read-only',
  'redis-wipe',
  'redis-failover',
  'providers-refuse-late',
];

export interface Form extends Pick<ClusterOptions, 'queue'> {
  isShort: boolean;
  only: FaultName[] | null;
  breaksSweep: boolean;
}

export function suitsQueue(name: FaultName, queue: Form['queue']): boolean {
  return queue === 'redis' || !name.startsWith('redis-');
}

export function planFaults(form: Form, random: SeededRandom): Fault[] {
  // This one alone loses jobs for certain.
  if (form.breaksSweep) return [wipeRedis];

  const names = form.only ?? (form.isShort ? SHORT : FAULT_NAMES);
  const suitable = names.filter((name) => suitsQueue(name, form.queue));

  return random.shuffle(suitable).map((name) => FAULTS[name]);
}
