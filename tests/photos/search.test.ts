import { drawShopfront } from '@fieldproof/cli/demo/shopfront';
import { inTransaction } from '@fieldproof/shared/base/outbox/unit-of-work';
import { sketchOf } from '@fieldproof/shared/proof/photos/decode';
import { findCopies } from '@fieldproof/shared/proof/photos/search';
import { givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { photoOf, upload } from '@fieldproof/testkit/photos';
import { startWorld } from '@fieldproof/testkit/world';
import { sql } from 'drizzle-orm';
import sharp from 'sharp';
import { expect, test } from 'vitest';

const OTHER_PHOTOS = 3000;

const ROWS_READ = sql`select sum(seq_tup_read + idx_tup_fetch)::int as count
  from pg_stat_xact_user_tables where relname in ('photos', 'photo_keys')`;

test('a copy is found among thousands of photos by reading a few', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const original = photoOf(await drawShopfront(7));
  const sketch = (await sketchOf(await sharp(original.jpeg).resize(500).jpeg().toBuffer()))!;

  await succeeded(upload(rep, original));
  await world.deps.pool.query(`
    with others as (
      insert into photos (id, sha256, user_id, uploaded_at, size_bytes, sketch)
      select gen_random_uuid(), n, gen_random_uuid(), now(), 1, '' from generate_series(1, ${OTHER_PHOTOS}) n
      returning id, sha256)
    insert into photo_keys (key, photo_id, signature)
    select hashtext(sha256 || ' ' || n) & (1 << 25) - 1, id, hashtextextended(sha256, n)::bit(64)
    from others, generate_series(1, 14) n;
    analyze photos, photo_keys`);

  const { copies, rowsRead } = await inTransaction(world.deps, async ({ db }) => {
    const count = async () => Number((await db.execute(ROWS_READ)).rows[0]!['count']);
    const before = await count();
    const found = await findCopies(db, { id: crypto.randomUUID(), sketch }, sql`true`);

    return { copies: found, rowsRead: (await count()) - before };
  });

  expect(copies).toMatchObject([{ sha256: original.sha256 }]);
  expect(rowsRead).toBeGreaterThan(0);
  expect(rowsRead).toBeLessThan(OTHER_PHOTOS / 20);
});
