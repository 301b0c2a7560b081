import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { TLSSocket } from 'node:tls';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { createFolder } from '@fieldproof/testkit/command';
import { createDatabase } from '@fieldproof/testkit/databases';
import { urlThrough } from '@fieldproof/testkit/relay';
import { until } from '@fieldproof/testkit/until';
import { openWorld, testCleanup } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

/** Debian keeps it off an ordinary user's path. */
const PGBOUNCER = ['pgbouncer', '/usr/sbin/pgbouncer'].find(
  (path) => spawnSync(path, ['--version']).status === 0,
);
const lacksPgBouncer = !PGBOUNCER && !process.env['CI'];

async function throughPgBouncer(cleanup: AsyncDisposableStack, mode: string) {
  const url = await createDatabase(cleanup);
  const { port: serverPort, username, password } = new URL(url);
  const [folder, port] = [await createFolder(cleanup), await findFreePort()];

  const settings = `[databases]
* = host=127.0.0.1 port=${serverPort}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = ${join(folder, 'users')}
pool_mode = ${mode}
default_pool_size = 40
`;

  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'users'), `"${username}" "${password}"\n`);
  writeFileSync(join(folder, 'pgbouncer.ini'), settings);

  // It will not run as root.
  const user = process.getuid?.() === 0 ? ['--user', 'nobody'] : [];
  const bouncer = spawn(PGBOUNCER ?? 'pgbouncer', [...user, join(folder, 'pgbouncer.ini')]);
  const exited = once(bouncer, 'exit');
  let output = '';

  cleanup.defer(async () => {
    bouncer.kill('SIGKILL');
    await exited;
  });
  bouncer.stderr.on('data', (chunk) => (output += chunk));
  await until('PgBouncer', async () => output.includes('process up'));

  return urlThrough({ port }, url);
}

test.skipIf(lacksPgBouncer)('PgBouncer in session mode works', async () => {
  const cleanup = testCleanup();
  const world = await openWorld(cleanup, {
    env: { DATABASE_URL: await throughPgBouncer(cleanup, 'session') },
  });
  const [manager, rep] = [await givenUser(world, 'manager'), await givenUser(world, 'rep')];

  await rep.post(
    '/v1/visits',
    visitTo(world, await givenStore(world, { managerEmail: manager.email })),
  );
  await world.drain();

  expect((await rep.get('/v1/visits')).body.data).toMatchObject([{ owners: [manager.email] }]);
});

test.skipIf(lacksPgBouncer)('PgBouncer in transaction mode is refused by name', async () => {
  const cleanup = testCleanup();
  const env = { DATABASE_URL: await throughPgBouncer(cleanup, 'transaction') };

  await expect(openWorld(cleanup, { env })).rejects.toThrow(/PgBouncer.*pool_mode = session/);
});

/** Answers Postgres's request for TLS with a self-signed certificate, and passes the rest on. */
async function throughTls(cleanup: AsyncDisposableStack) {
  const url = await createDatabase(cleanup);
  const folder = await createFolder(cleanup);
  const [keyFile, certificateFile] = [join(folder, 'key.pem'), join(folder, 'certificate.pem')];
  const request =
    'req -x509 -newkey ed25519 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1';

  execFileSync('openssl', [...request.split(' '), '-keyout', keyFile, '-out', certificateFile], {
    stdio: 'ignore',
  });

  const server = createServer((socket) => {
    socket.once('data', () => {
      socket.write('S');

      const secure = new TLSSocket(socket, {
        isServer: true,
        key: readFileSync(keyFile),
        cert: readFileSync(certificateFile),
      });
      const upstream = connect(Number(new URL(url).port), '127.0.0.1');

      secure.on('error', () => upstream.destroy()).on('close', () => upstream.destroy());
      upstream.on('error', () => secure.destroy());
      secure.pipe(upstream).pipe(secure);
    });
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanup.defer(() => void server.close());

  return { url: `${urlThrough(server.address(), url)}?sslmode=require`, certificateFile };
}

test('a self-signed certificate is refused with its remedy, which works', async () => {
  const cleanup = testCleanup();
  const { url, certificateFile } = await throughTls(cleanup);

  await expect(openWorld(cleanup, { env: { DATABASE_URL: url } })).rejects.toThrow(/sslrootcert=/);

  const world = await openWorld(cleanup, {
    env: { DATABASE_URL: `${url}&sslrootcert=${certificateFile}` },
  });

  expect((await world.admin.get('/v1/users')).status).toBe(200);
});
