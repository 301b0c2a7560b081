import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareDataDir } from '@fieldproof/cli/embedded/data-dir';
import { type EmbeddedPostgres, startPostgres } from '@fieldproof/cli/embedded/postgres';
import { nextFreePort } from './ports.ts';

export type PostgresSettings = Record<string, string | number>;

/** The embedded Postgres. It is durable (fsync, synchronous commits) unless told otherwise. */
export interface Postgres {
  url: string;
  start(): Promise<void>;
  stop(): Promise<void>;
  /** Ends it without a checkpoint, so that the next start must recover from the log. */
  crash(): Promise<void>;
}

export async function runPostgres(
  cleanup: AsyncDisposableStack,
  folder: string,
  extraSettings: PostgresSettings = {},
): Promise<Postgres> {
  const settings = { port: await nextFreePort(), max_connections: 200, ...extraSettings };
  prepareDataDir(folder);

  let server: EmbeddedPostgres | null = await startPostgres(folder, settings);

  async function stop(): Promise<void> {
    const stopping = server;
    server = null;

    await stopping?.[Symbol.asyncDispose]();
  }

  cleanup.defer(stop);

  return {
    url: server.url,
    stop,

    async start() {
      server ??= await startPostgres(folder, settings);
    },

    async crash() {
      const pid = parseInt(readFileSync(join(folder, 'postgres/postmaster.pid'), 'utf8'));

      process.kill(pid, 'SIGQUIT');
      await stop();
    },
  };
}
