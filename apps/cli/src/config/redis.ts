import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import {
  type Address,
  addressOf,
  REDIS_TIMING,
  type RedisForm,
  type RedisSettings,
} from '@fieldproof/shared/base/outbox/redis/settings';
import type { EnvReader } from './env.ts';

const SENTINEL_PORT = 26_379;
const TLS_NAMES = ['REDIS_TLS_CA_FILE', 'REDIS_TLS_SERVER_NAME'];
const SENTINEL_LOGIN_NAMES = ['REDIS_SENTINEL_USERNAME', 'REDIS_SENTINEL_PASSWORD'];

/** A setting that would do nothing is a mistake: someone relies on it. */
function refuseWithout(read: EnvReader, needed: string, names: string[]): void {
  for (const name of names) {
    if (read.text(name)) read.mistakes.push(`${name} needs ${needed}.`);
  }
}

function readAddresses(read: EnvReader, name: string, defaultPort?: number): Address[] | null {
  const items = read.list(name);
  const isAddress = (item: string): boolean =>
    /^([\w.-]+|\[[\da-f:.]+\])(:[1-9]\d*)?$/i.test(item) && URL.canParse(`redis://${item}`);

  return read.parsed(name, 'a list of host:port, with commas between', () =>
    items.length > 0 && items.every(isAddress)
      ? items.map((item) => addressOf(`redis://${item}`, defaultPort))
      : null,
  );
}

function readForm(read: EnvReader, url: URL): RedisForm {
  const sentinels = readAddresses(read, 'REDIS_SENTINELS', SENTINEL_PORT);
  const otherSeeds = readAddresses(read, 'REDIS_CLUSTER_NODES');

  if (!read.text('REDIS_SENTINELS')) refuseWithout(read, 'REDIS_SENTINELS', SENTINEL_LOGIN_NAMES);

  if (sentinels && otherSeeds) {
    read.mistakes.push('Set REDIS_SENTINELS or REDIS_CLUSTER_NODES, not both.');
  }

  if (sentinels) {
    if (url.port || !url.hostname) {
      read.mistakes.push(
        "With REDIS_SENTINELS, REDIS_URL must have the master's name as its host and no port, such as redis://mymaster.",
      );
    }

    return {
      kind: 'sentinel',
      sentinels,
      username: read.text('REDIS_SENTINEL_USERNAME'),
      password: read.text('REDIS_SENTINEL_PASSWORD'),
    };
  }

  if (otherSeeds && Number(url.pathname.slice(1)) !== 0) {
    read.mistakes.push('With REDIS_CLUSTER_NODES, REDIS_URL may name no database but 0.');
  }

  return otherSeeds ? { kind: 'cluster', otherSeeds } : { kind: 'single' };
}

function readCertificates(path: string): string | null {
  try {
    const pem = readFileSync(path, 'utf8');

    return new X509Certificate(pem).subject ? pem : null;
  } catch {
    return null;
  }
}

function readTls(read: EnvReader, url: URL): RedisSettings['tls'] {
  if (url.protocol !== 'rediss:') {
    refuseWithout(read, 'a REDIS_URL that starts with rediss://', TLS_NAMES);

    return null;
  }

  return {
    ca: read.parsed('REDIS_TLS_CA_FILE', 'a readable file of PEM certificates', readCertificates),
    serverName: read.parsed('REDIS_TLS_SERVER_NAME', 'a host name, not an IP address', (text) =>
      /^[\w.-]+$/.test(text) && !isIP(text) ? text : null,
    ),
  };
}

export function readRedisSettings(read: EnvReader): RedisSettings | null {
  const url = read.url('REDIS_URL', ['redis', 'rediss']);

  if (!read.text('REDIS_URL')) {
    const names = ['REDIS_SENTINELS', 'REDIS_CLUSTER_NODES', ...SENTINEL_LOGIN_NAMES, ...TLS_NAMES];
    refuseWithout(read, 'REDIS_URL', names);
  }

  if (!url) return null;

  const parts = new URL(url);

  return { url, form: readForm(read, parts), tls: readTls(read, parts), timing: REDIS_TIMING };
}
