import type { Socket } from 'node:net';
import type { Client } from 'pg';
import type { Deadline } from './deadlines.ts';

/** The moment at which Postgres is ready for the next statement. `I` is outside any transaction. */
interface Ready {
  status: string;
}

/**
 * Tells from its socket whether a connection is waiting in silence, so a statement costs it
 * nothing. Time is counted in looks: a process that was itself stalled blames nobody.
 */
export class WatchedConnection {
  deadline: Deadline;

  readonly #client: Client;
  #bytesRead = 0;
  #bytesWrittenWhenReady: number;
  #isInTransaction = false;
  #isPinging = false;
  #wasWaiting = false;
  #quietMs = 0;

  constructor(client: Client, deadline: Deadline) {
    this.#client = client;
    this.deadline = deadline;
    this.#bytesWrittenWhenReady = this.#socket.bytesWritten;

    // Before pg's own listener, which sends the next statement in its queue.
    client.connection.prependListener('readyForQuery', ({ status }: Ready) => {
      this.#bytesWrittenWhenReady = this.#socket.bytesWritten;
      this.#isInTransaction = status !== 'I';
      this.#isPinging = false;
    });
  }

  get #socket(): Socket {
    return this.#client.connection.stream as Socket;
  }

  get isWaiting(): boolean {
    return this.#socket.bytesWritten > this.#bytesWrittenWhenReady;
  }

  /** Dropping it loses no work. A connection that only listens is idle too. */
  get isIdle(): boolean {
    return !this.#isInTransaction && (this.#isPinging || !this.isWaiting);
  }

  get isPinging(): boolean {
    return this.#isPinging;
  }

  /** For how long it has heard nothing, while waiting or while not, given the time since the last look. */
  look(sinceLastMs: number): number {
    const { bytesRead } = this.#socket;
    const isUnchanged = bytesRead === this.#bytesRead && this.isWaiting === this.#wasWaiting;

    this.#quietMs = isUnchanged ? this.#quietMs + sinceLastMs : 0;
    this.#bytesRead = bytesRead;
    this.#wasWaiting = this.isWaiting;

    return this.#quietMs;
  }

  ping(): void {
    this.#isPinging = true;
    // Whoever holds the connection hears of its failure by the `error` event.
    this.#client.query('select').catch(() => {});
  }

  drop(reason: string): void {
    this.#socket.destroy(Object.assign(new Error(reason), { code: 'ECONNRESET' }));
  }
}
