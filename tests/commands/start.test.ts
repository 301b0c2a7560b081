import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { createFolder, runCommand, startCommand } from '@fieldproof/testkit/command';
import { until } from '@fieldproof/testkit/until';
import { testCleanup } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

async function givenPlace() {
  const cleanup = testCleanup();
  const folder = await createFolder(cleanup);
  const PORT = String(await findFreePort());

  return {
    folder,
    url: `http://127.0.0.1:${PORT}`,
    start: (args, env = {}) => cleanup.use(startCommand(folder, args, { PORT, ...env })),
    run: (args, env = {}) => runCommand(folder, args, { PORT, ...env }),
  };
}

const isPostgresUp = (dataDir) => existsSync(join(dataDir, 'postgres/postmaster.pid'));

function signIn(url, output) {
  return fetch(`${url}/v1/sessions`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ token: /sign-in#(\S+)/.exec(output)![1] }),
  });
}

test(
  'the demo plays a visit, ignores real settings, and keeps its data',
  { timeout: 300_000 },
  async () => {
    const { folder, url, start } = await givenPlace();
    const realSettings = {
      DATABASE_URL: 'not a database',
      SMS_PROVIDERS: 'not a provider',
      INFOBIP_BASE_URL: 'not a URL',
      HOST: 'not a host',
    };

    const first = start(['start', '--demo'], realSettings);
    const story = await first.printed('Ctrl-C');

    expect(story).toMatch(/Queue +BullMQ on Postgres/);
    expect(story).toMatch(
      /texted.*delivered.*outside_geofence.*Accepted.*manager@.*09:00.*signature verified/s,
    );
    expect((await signIn(url, story)).status).toBe(201);
    expect(await first.stop('SIGINT')).toMatchObject({ exitCode: 0 });
    expect(isPostgresUp(join(folder, 'data/demo'))).toBe(false);

    const again = await start(['start', '--demo']).printed('Ctrl-C');
    const [, authorization, listUrl] = /curl -H "Authorization: (.*)" "(.*)"/.exec(again)!;
    const get = (address) => fetch(address, { headers: { authorization } });

    expect(again).toContain('signature verified');
    expect((await (await get(listUrl)).json()).data).toHaveLength(1);
    expect((await get(`${url}/v1/visits/${/visit ([\da-f-]{36})/.exec(story)![1]}`)).status).toBe(
      200,
    );
  },
);

test('a service guards its port and folder, takes an invitation, and dies with its Postgres', async () => {
  const { folder, url, start, run } = await givenPlace();
  const service = start(['start'], { PUBLIC_URL: 'http://visits.example.com' });

  await service.printed('listening');
  await service.printed('PUBLIC_URL is not HTTPS');

  expect((await fetch(`${url}/demo/people`)).status).toBe(404);

  const samePort = await run(['start']);
  const sameFolder = await run(['start'], { PORT: String(await findFreePort()) });
  const invited = await run(['invite', 'Ops@Example.com', '--role', 'admin']);

  expect(samePort).toMatchObject({
    exitCode: 1,
    output: expect.stringMatching(/^Port \d+ is already in use.*\n$/),
  });
  expect(sameFolder.output).toMatch(/^Fieldproof is already running on the data folder.*\n$/);
  expect(await (await signIn(url, invited.output)).json()).toMatchObject({
    email: 'ops@example.com',
    role: 'admin',
  });

  expect(isPostgresUp(join(folder, 'data'))).toBe(true);

  await service.stop('SIGKILL');
  await until('Postgres to stop', () => !isPostgresUp(join(folder, 'data')));

  expect((await run(['invite', 'ops@example.com'])).output).toContain('(admin)');
  expect((await run(['invite', 'ops@example.com', '--role', 'rep'])).output).toContain(
    'keeps the role admin',
  );
});

test('every mistake in the environment and .env is named at once, and no secret is', async () => {
  const folder = await createFolder(testCleanup());
  writeFileSync(
    join(folder, '.env'),
    'PORT=eighty\nLOG_LEVEL=loud\nADMIN_TOKEN=too-short-secret\n',
  );

  const env = { LOG_LEVEL: 'info', DATABASE_URL: 'mysql://x', DEFAULT_COUNTRY: 'Narnia' };
  const { exitCode, output } = await runCommand(folder, ['start'], env);

  expect(exitCode).toBe(1);
  expect(output.match(/(?<=- )\w+/g)!.sort()).toEqual([
    'ADMIN_TOKEN',
    'APP_SECRET',
    'DATABASE_URL',
    'DEFAULT_COUNTRY',
    'PORT',
  ]);
  expect(output).not.toContain('too-short-secret');
});
