import { createConnection, isIP, type Socket } from 'node:net';
import { connect as connectSecurely, type ConnectionOptions } from 'node:tls';
import { AbstractConnector, Cluster, Command, Redis, type RedisOptions } from 'ioredis';
import { type Address, addressOf, type RedisSettings } from './settings.ts';

export type RedisClient = Redis | Cluster;

/** A `prompt` client's commands fail while Redis is away. BullMQ's workers need `patient` ones. */
export type Manner = 'prompt' | 'patient';

/** Where new connections go instead of the configured address. */
export interface Detour {
  to: Address | null;
}

/** Not anchored, because Redis before 7 puts a script's error inside its own. */
const DEMOTED = /\b(READONLY|UNBLOCKED|MASTERDOWN)\b/;

/** What `reconnectOnError` answers to have the command sent again on the new connection. */
const RECONNECT_AND_RESEND = 2;

const CLOSE_TIMEOUT_MS = 500;

/** Stands for the address of a Cluster's only node, which has met no other to learn it from. */
const LONE_NODE = 'lone-node.invalid';

type SlotRange = [first: number, last: number, ...nodes: [host: unknown, ...unknown[]][]];

// ioredis skips a node with an empty host, and so would find none. Our `natMap` leads to the seed.
Command.setReplyTransformer('cluster', (reply: unknown) => {
  const ranges = Array.isArray(reply) ? (reply as SlotRange[]) : [];

  for (const [, , primary] of ranges) {
    if (Array.isArray(primary) && primary[0] === '') primary[0] = LONE_NODE;
  }

  return reply;
});

/** Never at once: a replica accepts connections, so the count of tries keeps starting over. */
const retryStrategy = (tries: number): number => Math.min(tries * 250, 1000);

/** Node sends no server name unless it is given one, and an IP address may not be one. */
function tlsOptions({ url, form, tls }: RedisSettings): ConnectionOptions | undefined {
  if (!tls) return undefined;

  const { host } = addressOf(url);
  const servername = tls.serverName ?? (form.kind === 'sentinel' || isIP(host) ? null : host);

  return { ...(tls.ca && { ca: tls.ca }), ...(servername && { servername }) };
}

/** A class in the options, so that the duplicates which BullMQ makes take the detour too. */
function connectorFor(detour: Detour): NonNullable<RedisOptions['Connector']> {
  return class extends AbstractConnector {
    readonly #options: RedisOptions;

    constructor(options: unknown) {
      super(CLOSE_TIMEOUT_MS);
      this.#options = options as RedisOptions;
    }

    async connect(): Promise<Socket> {
      const { host, port = 0, path, family, tls } = this.#options;
      const target = { host, port, path, family, ...detour.to };
      const socket = tls
        ? connectSecurely({ ...target, ...(tls as ConnectionOptions) })
        : createConnection(target);

      this.stream = socket.once('error', (error: Error) => (this.firstError = error));

      return socket;
    }
  };
}

function credentialsOf(url: string): Pick<RedisOptions, 'username' | 'password'> {
  const { username, password } = new URL(url);

  return { username: decodeURIComponent(username), password: decodeURIComponent(password) };
}

/** Connects at once, and again after every loss. The caller listens for its errors. */
export function connectRedis(settings: RedisSettings, manner: Manner, detour: Detour): RedisClient {
  const { url, form, timing } = settings;
  const isPrompt = manner === 'prompt';
  const tls = tlsOptions(settings);

  const eachConnection = {
    tls,
    connectTimeout: timing.answerMs,
    disconnectTimeout: CLOSE_TIMEOUT_MS,
    socketTimeout: isPrompt ? timing.answerMs : timing.workerAnswerMs,
    commandTimeout: isPrompt ? timing.answerMs : undefined,
    maxRetriesPerRequest: isPrompt ? 0 : null,
  };

  if (form.kind === 'cluster') {
    return new Cluster([addressOf(url), ...form.otherSeeds], {
      redisOptions: { ...eachConnection, ...credentialsOf(url) },
      enableOfflineQueue: !isPrompt,
      clusterRetryStrategy: retryStrategy,
      slotsRefreshTimeout: timing.answerMs,
      natMap: (address) => (address.startsWith(`${LONE_NODE}:`) ? addressOf(url) : null),
      // Certificates are for names, which ioredis would replace with their IP addresses.
      dnsLookup: (host, answer) => answer(null, host),
    });
  }

  const options = {
    ...eachConnection,
    enableOfflineQueue: !isPrompt,
    retryStrategy,
    reconnectOnError: ({ message }: Error) =>
      DEMOTED.test(message) && (isPrompt || RECONNECT_AND_RESEND),
  };

  if (form.kind === 'single') {
    return new Redis(url, { ...options, Connector: connectorFor(detour) });
  }

  return new Redis(url, {
    ...options,
    name: addressOf(url).host,
    sentinels: form.sentinels,
    sentinelUsername: form.username ?? undefined,
    sentinelPassword: form.password ?? undefined,
    sentinelTLS: tls,
    enableTLSForSentinelMode: tls !== undefined,
    sentinelCommandTimeout: timing.answerMs,
    sentinelRetryStrategy: retryStrategy,
    // The old primary takes writes for some seconds after the switch, and then forgets them.
    failoverDetector: true,
  });
}
