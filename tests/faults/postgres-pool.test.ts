import { once } from 'node:events';
import { findFreePort } from '@fieldproof/cli/runtime/ports';
import { openPool, refusedWritesLately } from '@fieldproof/shared/base/db/database';
import { withDeadline } from '@fieldproof/shared/base/db/deadlines';
import { isDatabaseOutage } from '@fieldproof/shared/base/db/errors';
import { createLog } from '@fieldproof/shared/base/kernel/log';
import { openQueues } from '@fieldproof/shared/base/outbox/queues';
import { createDatabase } from '@fieldproof/testkit/databases';
import { startRelay, urlThrough } from '@fieldproof/testkit/relay';
import { until } from '@fieldproof/testkit/until';
import { testCleanup } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const ordinary = { statementMs: 1000, idleInTransactionMs: 1000, answerMs: 2500 };
const long = { statementMs: 600_000, idleInTransactionMs: 600_000, answerMs: 601_000 };

const TIMING = {
  deadlines: { quick: { ...ordinary, answerMs: 2000 }, ordinary, long, bulk: long },
  lookEveryMs: 50,
  pingAfterMs: 200,
};

async function givenPool() {
  const cleanup = testCleanup();
  const url = await createDatabase(cleanup, 'empty');
  const relay = cleanup.adopt(await startRelay({ port: Number(new URL(url).port) }), (each) =>
    each.close(),
  );
  const log = createLog('silent', process.stderr);

  const open = (through: string) =>
    cleanup.adopt(openPool({ url: through, size: 4, log, timing: TIMING }), (pool) => pool.end());

  return { url, relay, pool: open(urlThrough(relay, url)), direct: open(url) };
}

const failureOf = (query: Promise<unknown>) =>
  query.then(
    () => expect.unreachable('The query succeeded.'),
    (error) => error,
  );

test('a slow statement and a long wait for a lock are cancelled, unless the work allows for them', async () => {
  const { pool, direct } = await givenPool();
  const holder = await withDeadline('long', () => direct.connect());
  await holder.query('select pg_advisory_lock(1)');

  const failures = await Promise.all([
    failureOf(pool.query('select pg_sleep(60)')),
    failureOf(pool.query('select pg_advisory_lock(1)')),
  ]);
  holder.release(true);

  expect(failures.map(({ code }) => code)).toEqual(['57014', '57014']);
  expect(failures.every(isDatabaseOutage)).toBe(true);

  await withDeadline('long', () => pool.query('select pg_sleep(1.2)'));
  expect((await pool.query('show statement_timeout')).rows).toEqual([{ statement_timeout: '1s' }]);
});

test('silence fails long work too, frees its locks on the server, and the pool goes on', async () => {
  const { pool, relay } = await givenPool();
  const [holder, importer] = [
    await pool.connect(),
    await withDeadline('long', () => pool.connect()),
  ];
  await holder.query('begin; select pg_advisory_xact_lock(1)');

  relay.silenceOpenConnections();

  const failures = await Promise.all([
    failureOf(holder.query('commit')),
    failureOf(importer.query('select')),
  ]);
  holder.release();
  importer.release();

  expect(failures.every(isDatabaseOutage)).toBe(true);
  await until(
    'the lock',
    async () => (await pool.query('select pg_try_advisory_xact_lock(1) as won')).rows[0].won,
  );
});

test('a connection that only listens notices silence by itself', async () => {
  const { pool, relay } = await givenPool();
  const listener = await pool.connect();
  await listener.query('listen jobs');

  relay.silenceOpenConnections();
  const [error] = await once(listener, 'error');
  listener.release();

  expect(error.message).toBe('Postgres did not answer in time.');
});

test('one refused write drops every read-only session', async () => {
  const { pool, direct, url } = await givenPool();
  const alter = `alter database ${new URL(url).pathname.slice(1)}`;
  const admin = await direct.connect();

  await admin.query(`create table notes (); ${alter} set default_transaction_read_only = on`);
  await Promise.all([1, 2, 3].map(() => pool.query('select pg_sleep(0.05)')));
  await admin.query(`${alter} reset default_transaction_read_only`);
  admin.release();

  const write = () => pool.query('insert into notes default values');

  expect(isDatabaseOutage(await failureOf(write()))).toBe(true);
  expect(await Promise.all([write(), write(), write()])).toHaveLength(3);
});

test('a write that is refused for want of space is an outage, and is remembered', async () => {
  const { pool } = await givenPool();
  expect(refusedWritesLately(pool)).toBe(false);

  const error = await failureOf(pool.query('do $$ begin raise disk_full; end $$'));

  expect([isDatabaseOutage(error), refusedWritesLately(pool)]).toEqual([true, true]);
});

test('a queue on Postgres that could not connect at first works once it can', async () => {
  const cleanup = testCleanup();
  const url = await createDatabase(cleanup);
  const relay = cleanup.adopt(await startRelay({ port: await findFreePort() }), (each) =>
    each.close(),
  );

  const settings = { databaseUrl: urlThrough(relay, url), redis: null, redisPrefix: '' };
  const queues = cleanup.adopt(
    await openQueues(settings, createLog('silent', process.stderr)),
    (each) => each.close(),
  );

  await expect(queues.checkWrite()).rejects.toThrow('Cannot write to the queue in Postgres');

  relay.retarget(Number(new URL(url).port));
  await expect(queues.checkWrite()).resolves.toBeUndefined();
});
