import type { ClusterOptions } from '../../cluster/cluster.ts';
import type { SeededRandom } from '../seeded-random.ts';
import { killApi, killWorkers } from './kills.ts';
import { failEndpoint, failProviders, hangEndpoint, hangProviders } from './outsiders.ts';
import { restartPostgres } from './postgres.ts';
import { startWithoutRedis, wipeRedis } from './redis.ts';
import type { Fault } from './scene.ts';
import { terminateApi, terminateWorkers } from './sigterm.ts';

export interface Form extends Pick<ClusterOptions, 'queue'> {
  isShort: boolean;
  breaksSweep: boolean;
}

const SHORT = [killApi, killWorkers, wipeRedis, restartPostgres, terminateApi, terminateWorkers];
const FULL = [
  ...SHORT,
  startWithoutRedis,
  hangProviders,
  failProviders,
  hangEndpoint,
  failEndpoint,
];
const NEEDING_REDIS = [wipeRedis, startWithoutRedis];

export function planFaults({ queue, isShort, breaksSweep }: Form, random: SeededRandom): Fault[] {
  // This one alone loses jobs for certain.
  if (breaksSweep) return [wipeRedis];

  const faults = isShort ? SHORT : FULL;

  return random.shuffle(faults.filter((it) => queue === 'redis' || !NEEDING_REDIS.includes(it)));
}
