// No container runs here: the Compose file's own commands and settings run as plain processes.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { createFolder, runCommand, startCommand } from '@fieldproof/testkit/command';
import { createDatabase } from '@fieldproof/testkit/databases';
import { startReceiver } from '@fieldproof/testkit/receiver';
import { lacksRedis, startRedis } from '@fieldproof/testkit/redis';
import { until } from '@fieldproof/testkit/until';
import { ADMIN_TOKEN, testCleanup } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const COMPOSE = readFileSync('docker-compose.yml', 'utf8');

const DOT_ENV: Record<string, string> = {
  PUBLIC_URL: 'https://visits.example.com',
  APP_SECRET: 'a'.repeat(64),
  POSTGRES_PASSWORD: 'b'.repeat(48),
  REDIS_PASSWORD: 'c'.repeat(48),
};

test('no secret has a default', () => {
  const required = [...COMPOSE.matchAll(/\$\{(\w+):\?/g)].map(([, name]) => name);

  expect(new Set(required)).toEqual(new Set(Object.keys(DOT_ENV)));
  expect(COMPOSE.match(/\$\{\w+(?!\w|:\?)/g)).toEqual(['${PORT']);
});

test.skipIf(lacksRedis)(
  'migrate, api and worker start, pass their health checks and work together',
  async () => {
    const cleanup = testCleanup();
    const folder = await createFolder(cleanup);
    const [apiPort, workerPort] = [await findFreePort(), await findFreePort()];
    const ports: Record<string, number> = { 3000: apiPort, 3001: workerPort };

    const text = COMPOSE.replace(/\$\{(\w+):\?[^}]*\}/g, (_, name) => DOT_ENV[name]!).replace(
      /\b300[01]\b/g,
      (port) => String(ports[port]),
    );
    const { migrate, api, worker, redis } = parse(text, { merge: true }).services;

    const redisServer = cleanup.use(await startRedis([...redis.command, '--dir', folder]));
    const env = {
      ...api.environment,
      HOST: '127.0.0.1',
      DATABASE_URL: await createDatabase(cleanup, 'empty'),
      REDIS_URL: api.environment.REDIS_URL.replace('redis:6379', new URL(redisServer.url).host),
      WEBHOOK_ALLOWED_CIDRS: '127.0.0.1/32',
      ADMIN_TOKEN,
    };

    expect(await runCommand(folder, migrate.command, env)).toMatchObject({ exitCode: 0 });

    const running = [];

    for (const { command, healthcheck } of [api, worker]) {
      const isHealthy = () =>
        promisify(execFile)(process.execPath, healthcheck.test.slice(2)).then(
          () => true,
          () => false,
        );
      expect(await isHealthy()).toBe(false);

      running.push(cleanup.use(startCommand(folder, command, env)));
      await until(`a healthy ${command}`, isHealthy);
    }

    const receiver = await startReceiver();
    cleanup.defer(() => receiver.stop());

    const post = async (path: string, body: object) => {
      const headers = {
        authorization: `Bearer ${ADMIN_TOKEN}`,
        'content-type': 'application/json',
      };
      const response = await fetch(`http://127.0.0.1:${apiPort}${path}`, {
        method: 'POST',
        headers,
        body: JSON.stringify(body),
      });

      return (await response.json()) as { id: string; secret: string };
    };
    const { id, secret } = await post('/v1/endpoints', { url: receiver.url });
    await post(`/v1/endpoints/${id}/test`, {});
    await receiver.waitForRequests(1);

    expect(receiver.events(secret)).toMatchObject([{ type: 'endpoint.test' }]);
    for (const process of running) expect(await process.stop()).toMatchObject({ exitCode: 0 });
  },
);
