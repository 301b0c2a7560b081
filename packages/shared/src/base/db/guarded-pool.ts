import {
  type Client,
  type ClientBase,
  type DatabaseError,
  Pool,
  type PoolClient,
  type PoolConfig,
} from 'pg';
import { SECOND_MS } from '../kernel/clock.ts';
import type { Log } from '../kernel/log.ts';
import { currentDeadline, type Deadline, type DeadlineName, DEADLINES } from './deadlines.ts';
import { DISK_FULL, READ_ONLY } from './errors.ts';
import { WatchedConnection } from './watched-connection.ts';

/** Tests pass shorter ones. */
export interface Timing {
  deadlines: Record<DeadlineName, Deadline>;
  lookEveryMs: number;
  /** A connection with nothing to do, such as one that only listens, is asked after this long. */
  pingAfterMs: number;
}

export const TIMING: Timing = {
  deadlines: DEADLINES,
  lookEveryMs: 250,
  pingAfterMs: 5 * SECOND_MS,
};

/** A small write may still fit on a full disk, so a refused one is remembered for a while. */
const FULL_DISK_MEMORY_MS = 5 * SECOND_MS;

type ConnectCallback = (
  error: Error | undefined,
  client: PoolClient | undefined,
  done: (error?: Error) => void,
) => void;

function limitsOf({ statementMs, idleInTransactionMs }: Deadline): string {
  return `set statement_timeout = ${statementMs}; set idle_in_transaction_session_timeout = ${idleInTransactionMs}`;
}

/** A pool in which every wait has a deadline, and a connection that fails is not used again. */
export class GuardedPool extends Pool {
  readonly #watched = new Map<ClientBase, WatchedConnection>();
  readonly #log: Log;
  readonly #timing: Timing;
  #watch: NodeJS.Timeout | undefined;
  #diskWasFullAtMs = -Infinity;

  constructor(config: PoolConfig, sessionSettings: string[], log: Log, timing: Timing) {
    super({
      ...config,
      // oxlint-disable-next-line typescript/no-misused-promises -- pg awaits it; its types lag
      onConnect: (client) => this.#adopt(client as Client, sessionSettings),
    });

    this.#log = log;
    this.#timing = timing;
    this.on('error', (err) => log.debug({ err }, 'idle database connection lost'));
  }

  get refusedWritesLately(): boolean {
    return performance.now() - this.#diskWasFullAtMs < FULL_DISK_MEMORY_MS;
  }

  override connect(): Promise<PoolClient>;
  override connect(callback: ConnectCallback): void;
  override connect(callback?: ConnectCallback): Promise<PoolClient> | void {
    const checkout = this.#limit(super.connect(), this.#timing.deadlines[currentDeadline()]);
    if (!callback) return checkout;

    checkout.then(
      (client) => callback(undefined, client, (error) => client.release(error)),
      (error: unknown) => callback(error as Error, undefined, () => {}),
    );
  }

  async #limit(checkout: Promise<PoolClient>, deadline: Deadline): Promise<PoolClient> {
    const client = await checkout;
    const connection = this.#watched.get(client);
    if (!connection) return client;

    try {
      if (connection.deadline.statementMs !== deadline.statementMs) {
        connection.deadline = this.#timing.deadlines.quick;
        await client.query(limitsOf(deadline));
      }
    } catch (error) {
      client.release(true);
      throw error;
    }

    connection.deadline = deadline;

    return client;
  }

  async #adopt(client: Client, sessionSettings: string[]): Promise<void> {
    const { deadlines, lookEveryMs } = this.#timing;
    const connection = new WatchedConnection(client, deadlines.quick);

    this.#watched.set(client, connection);
    this.#watch ??= setInterval(() => this.#lookAtAll(), lookEveryMs).unref();

    // Without a listener, a connection that dies between two statements ends the process.
    client.on('error', (err) => this.#log.debug({ err }, 'database connection lost'));
    client.connection.on('errorMessage', (error: DatabaseError) =>
      this.#noticeRefusal(connection, error),
    );
    client.connection.once('end', () => this.#forget(client));

    await client.query([...sessionSettings, limitsOf(deadlines.quick)].join('; '));
  }

  #forget(client: Client): void {
    this.#watched.delete(client);
    if (this.#watched.size > 0) return;

    clearInterval(this.#watch);
    this.#watch = undefined;
  }

  #noticeRefusal(connection: WatchedConnection, { code }: DatabaseError): void {
    if (code === DISK_FULL) this.#diskWasFullAtMs = performance.now();

    // After a failover the address leads to the new primary, and only new connections follow it.
    if (code === READ_ONLY)
      this.#drop('Postgres is read-only', (each) => each === connection || each.isIdle);
  }

  #lookAtAll(): void {
    const { deadlines, lookEveryMs, pingAfterMs } = this.#timing;

    for (const connection of this.#watched.values()) {
      const quietMs = connection.look(lookEveryMs);
      const { answerMs, statementMs } = connection.deadline;

      if (!connection.isWaiting) {
        if (connection.isIdle && quietMs >= pingAfterMs) connection.ping();
      } else if (quietMs >= (connection.isPinging ? deadlines.quick.answerMs : answerMs)) {
        // What silenced one has silenced the others. A statement that is merely slow costs only the idle.
        const isSilence = connection.isPinging || quietMs > statementMs;

        return this.#drop(
          'Postgres did not answer in time',
          (each) => isSilence || each === connection || each.isIdle,
        );
      }
    }
  }

  #drop(reason: string, isSuspect: (connection: WatchedConnection) => boolean): void {
    const suspects = [...this.#watched.values()].filter(isSuspect);

    this.#log.warn({ connections: suspects.length }, `${reason}: dropping connections`);
    for (const connection of suspects) connection.drop(`${reason}.`);
  }
}
