import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareDataDir } from '@fieldproof/cli/embedded/data-dir';
import { type EmbeddedPostgres, startPostgres } from '@fieldproof/cli/embedded/postgres';
import { Client } from 'pg';
import { nextFreePort } from './ports.ts';

export type PostgresSettings = Record<string, string | number>;

/** The embedded Postgres. It is durable (fsync, synchronous commits) unless told otherwise. */
export interface Postgres {
  url: string;
  port: number;
  /** Runs statements in a session of their own, which may write whatever the database's default. */
  run(statements: string): Promise<void>;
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

  const { url } = server;

  return {
    url,
    port: settings.port,
    stop,

    async run(statements) {
      const options = '-c default_transaction_read_only=off';
      const client = new Client({ connectionString: url, options });

      await client.connect();
      await client.query(statements).finally(() => client.end());
    },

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
