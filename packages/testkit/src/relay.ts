import { once } from 'node:events';
import { type AddressInfo, type Socket, connect, createServer } from 'node:net';

const LOOPBACK = '127.0.0.1';

/** One connection through a relay. */
export interface Link {
  /** From now on nothing passes either way, not even a close, as when a host has vanished. */
  silence: () => void;
  /** Closes both ends at once. */
  cut: () => void;
}

/** Sees each chunk before it passes, and can stop it by silencing or cutting the link. */
export interface Tap {
  fromClient: (chunk: Buffer) => void;
  fromServer: (chunk: Buffer) => void;
}

export interface RelayOptions {
  /** The server's loopback port. */
  port: number;
  /** Called for each new connection. */
  tap?: (link: Link) => Tap;
}

export interface Relay {
  /** Where clients connect. */
  port: number;
  /** Open connections fall silent for good. New ones work. */
  silenceOpenConnections: () => void;
  /** Open connections fall silent for good, and so does each new one until `heal`. */
  silenceAll: () => void;
  /** New connections work again. Silenced ones stay silent. */
  heal: () => void;
  /** New connections go to this port. Open ones stay where they are. */
  retarget: (port: number) => void;
  close: () => Promise<void>;
}

/** Passes on one direction of a connection, and its end, for as long as it is live. */
function forward(from: Socket, to: Socket, isLive: () => boolean, see?: Tap['fromClient']): void {
  from.on('data', (chunk: Buffer) => {
    if (isLive()) see?.(chunk);
    if (isLive() && !to.write(chunk)) from.pause();
  });
  to.on('drain', () => from.resume());

  from.on('end', () => {
    if (isLive()) to.end();
  });
  from.on('close', () => {
    if (isLive()) to.destroySoon();
  });
}

/** A loopback TCP relay in front of a server, for faults of the network. */
export async function startRelay({ port, tap }: RelayOptions): Promise<Relay> {
  const sockets = new Set<Socket>();
  const links = new Set<Link>();
  let targetPort = port;
  let silencesNewConnections = false;

  function keep(socket: Socket): Socket {
    sockets.add(socket);
    // Every error is followed by a close, which is passed on.
    socket.on('error', () => {});
    socket.on('close', () => sockets.delete(socket));

    return socket;
  }

  function accept(client: Socket): void {
    keep(client);

    if (silencesNewConnections) {
      client.resume();

      return;
    }

    const upstream = keep(
      connect({ host: LOOPBACK, port: targetPort, allowHalfOpen: true, noDelay: true }),
    );
    let isLive = true;
    const link: Link = {
      silence() {
        isLive = false;
      },
      cut() {
        isLive = false;
        client.destroy();
        upstream.destroy();
      },
    };
    const watcher = tap?.(link);

    links.add(link);
    client.on('close', () => links.delete(link));
    forward(client, upstream, () => isLive, watcher?.fromClient);
    forward(upstream, client, () => isLive, watcher?.fromServer);
  }

  function silenceOpenConnections(): void {
    for (const link of links) link.silence();
  }

  // Half-open, or Node itself would answer the close of a silenced connection.
  const server = createServer({ allowHalfOpen: true, noDelay: true }, accept);

  await once(server.listen(0, LOOPBACK), 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    silenceOpenConnections,
    silenceAll() {
      silencesNewConnections = true;
      silenceOpenConnections();
    },
    heal() {
      silencesNewConnections = false;
    },
    retarget(newPort) {
      targetPort = newPort;
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));

      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}

/** The same server URL, through the relay. */
export function urlThrough(relay: Pick<Relay, 'port'>, url: string): string {
  const relayed = new URL(url);

  relayed.hostname = LOOPBACK;
  relayed.port = String(relay.port);

  return relayed.href;
}
