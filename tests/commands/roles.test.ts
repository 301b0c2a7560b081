import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { openPool } from '@fieldproof/shared/base/db/database';
import { migrate, readSchemaState } from '@fieldproof/shared/base/db/migrate';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { clientOf } from '@fieldproof/testkit/client';
import { createFolder, runCommand, startCommand } from '@fieldproof/testkit/command';
import { createDatabase } from '@fieldproof/testkit/databases';
import { startWorld, testCleanup } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { givenEndpoint } from '../webhooks/setup.ts';

const APP_SECRET = 'a-secret-of-thirty-two-characters';

test('`api` and `worker` carry a visit as separate processes, and stop cleanly', async () => {
  const world = await startWorld({ now: new Date().toISOString() });
  const [rep, store] = [await givenUser(world, 'rep'), await givenStore(world)];
  const endpoint = await givenEndpoint(world);
  const env = { ...world.env, PORT: String(await findFreePort()) };
  const folder = await createFolder(world.cleanup);
  const api = world.cleanup.use(startCommand(folder, ['api'], env));
  const worker = world.cleanup.use(startCommand(folder, ['worker'], env));

  await api.printed('listening');

  const response = await fetch(`http://127.0.0.1:${env.PORT}/v1/visits`, {
    method: 'POST',
    headers: { authorization: `Bearer ${rep.token}`, 'content-type': 'application/json' },
    body: JSON.stringify(visitTo(world, store)),
  });

  expect(response.status).toBe(201);

  await endpoint.waitForRequests(1);
  const ended = await Promise.all([api.stop('SIGTERM'), worker.stop('SIGTERM')]);

  expect(ended).toMatchObject([{ exitCode: 0 }, { exitCode: 0 }]);
  expect(ended[0].output).toContain(response.headers.get('x-request-id'));
});

test('migrations may race, and a process refuses a schema that is older or newer', async () => {
  const cleanup = testCleanup();
  const env = { DATABASE_URL: await createDatabase(cleanup, 'empty'), APP_SECRET };
  const pool = openPool({ url: env.DATABASE_URL, size: 5, log: { debug() {} } });
  cleanup.defer(() => pool.end());

  const folder = await createFolder(cleanup);
  const run = async (command) => (await runCommand(folder, [command], env)).output;

  expect(await run('worker')).toContain('Run `fieldproof migrate`');

  await Promise.all([migrate(pool), migrate(pool), migrate(pool)]);
  expect(await readSchemaState(pool)).toBe('current');
  expect(await run('migrate')).toContain('up to date');

  await pool.query("insert into drizzle.__drizzle_migrations values (default, 'later', 9e12)");

  for (const role of ['worker', 'migrate']) {
    expect(await run(role)).toContain('A newer Fieldproof');
  }
});

test('a wrong APP_SECRET stops the start, and a rotated one keeps every secret', async () => {
  const world = await startWorld();
  const [rep, store] = [await givenUser(world, 'rep'), await givenStore(world)];
  const restart = (secrets) => startWorld({ env: { ...world.env, ...secrets } });

  await expect(restart({ APP_SECRET })).rejects.toThrow('APP_SECRET is not the secret');
  await restart({ APP_SECRET, APP_SECRET_PREVIOUS: world.env.APP_SECRET });
  await expect(restart({})).rejects.toThrow('APP_SECRET is not the secret');

  const rotated = await restart({ APP_SECRET });

  expect(
    (await clientOf(rotated.app, rep.token).post('/v1/visits', visitTo(world, store))).status,
  ).toBe(201);
});
