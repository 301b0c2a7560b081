import { Queue } from 'bullmq';
import { fastify } from 'fastify';
import { Redis } from 'ioredis';
import { Pool } from 'pg';

// What the product is compared with. Neither route signs in, validates, verifies or logs.

interface Posted {
  Body: { id: string; retailerId: string };
}

const TABLES = ['visits', 'attempts', 'codes', 'events'];

const pool = new Pool({ connectionString: process.env['DATABASE_URL'], max: 10 });
const queue = new Queue('plain', { connection: new Redis(process.env['REDIS_URL'] ?? '') });
const app = fastify();

for (const table of ['rows', ...TABLES]) {
  await pool.query(`create table plain_${table} (id uuid primary key, body jsonb not null)`);
}

app.post<Posted>('/one-insert', async ({ body }, reply) => {
  await pool.query('insert into plain_rows values ($1, $2)', [body.id, body]);

  return reply.code(201).send({ id: body.id });
});

app.post<Posted>('/plain-build', async ({ body }, reply) => {
  await pool.query('select latitude, longitude from retailers where id = $1', [body.retailerId]);

  const client = await pool.connect();

  try {
    await client.query('begin');

    for (const table of TABLES) {
      await client.query(`insert into plain_${table} values ($1, $2)`, [body.id, body]);
    }

    await client.query('commit');
  } finally {
    client.release();
  }

  await queue.add('follow-up', { id: body.id });
  await queue.add('push', { id: body.id });

  return reply.code(201).send({ id: body.id });
});

await app.listen({ host: '127.0.0.1', port: Number(process.env['PORT']) });
process.stdout.write('The yardsticks are listening\n');
