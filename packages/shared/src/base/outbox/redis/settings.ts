import { SECOND_MS } from '../../kernel/clock.ts';

export interface Address {
  host: string;
  port: number;
}

export type RedisForm =
  | { kind: 'single' }
  | { kind: 'sentinel'; sentinels: Address[]; username: string | null; password: string | null }
  | { kind: 'cluster'; otherSeeds: Address[] };

export interface RedisTiming {
  /** A connection that owes an answer for this long is dropped. */
  answerMs: number;
  /** The same for workers, whose wait for a job blocks for up to 10 s. */
  workerAnswerMs: number;
  heartbeatMs: number;
  /** How long a demoted primary's address is given to move, before we follow the replica's word. */
  followAfterMs: number;
}

export const REDIS_TIMING: RedisTiming = {
  answerMs: 4 * SECOND_MS,
  workerAnswerMs: 13 * SECOND_MS,
  heartbeatMs: SECOND_MS,
  followAfterMs: 25 * SECOND_MS,
};

export interface RedisSettings {
  /** With Sentinel, its host is the master's name. */
  url: string;
  form: RedisForm;
  /** For `rediss://`. `ca` is PEM text, and replaces the public authorities. */
  tls: { ca: string | null; serverName: string | null } | null;
  timing: RedisTiming;
}

const DEFAULT_PORT = 6379;

export function addressOf(url: string, defaultPort = DEFAULT_PORT): Address {
  const { hostname, port } = new URL(url);

  return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || defaultPort) };
}

/** A script's keys must share a slot, which a Cluster takes from the first braces of a key. */
export function hashTagged(prefix: string): string {
  return /^[^{]*\{[^}]+\}/.test(prefix) ? prefix : `{${prefix.replace(/[{}]/g, '')}}`;
}
