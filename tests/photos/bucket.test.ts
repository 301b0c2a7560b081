import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { retentionJob } from '@fieldproof/shared/workflows/privacy/jobs';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { createFolder, runCommand } from '@fieldproof/testkit/command';
import { download, givenPhotoVisit, newPhoto, upload } from '@fieldproof/testkit/photos';
import { lacksS3, startBucket, type TestBucket } from '@fieldproof/testkit/s3';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

async function countInPostgres(world: World) {
  return (await world.deps.pool.query('select from photos where jpeg is not null')).rowCount;
}

async function move(world: World, to: string, env: object = {}) {
  const folder = await createFolder(world.cleanup);

  return runCommand(folder, ['move-photos', '--to', to], { ...world.env, ...env });
}

describe.skipIf(lacksS3)('with a bucket', () => {
  const cleanup = new AsyncDisposableStack();
  let bucket: TestBucket;

  beforeAll(async () => {
    bucket = await startBucket(cleanup);
  });

  afterAll(() => cleanup.disposeAsync());

  test('a photo goes there, is served from there, moves both ways, and is erased', async () => {
    const world = await startWorld({ env: bucket.env });
    const [rep, photo] = [await givenUser(world, 'rep'), await newPhoto()];
    await givenPhotoVisit(world, rep, await givenStore(world, { photoProof: 'always' }), photo);

    expect(await countInPostgres(world)).toBe(0);
    expect(await bucket.list()).toHaveLength(1);
    expect(await download(world, rep, photo)).toEqual(photo.jpeg);
    expect((await world.admin.get(`/v1/users/${rep.id}/export`)).body.photos).toMatchObject([
      { jpegBase64: photo.jpeg.toString('base64') },
    ]);

    expect(await move(world, 'postgres')).toMatchObject({ exitCode: 0 });
    expect(await countInPostgres(world)).toBe(1);
    expect(await bucket.list()).toEqual([]);
    expect(await download(world, rep, photo)).toEqual(photo.jpeg);

    expect(await move(world, 's3')).toMatchObject({ exitCode: 0 });
    expect(await countInPostgres(world)).toBe(0);
    expect(await download(world, rep, photo)).toEqual(photo.jpeg);

    await succeeded(world.admin.post(`/v1/users/${rep.id}/erase`, { confirmEmail: rep.email }));
    await world.drain();

    expect(await bucket.list()).toEqual([]);
  });

  test('retention empties it too, even of a photo that a broken move left in both places', async () => {
    const world = await startWorld({ env: bucket.env });
    const [rep, store] = [
      await givenUser(world, 'rep'),
      await givenStore(world, { photoProof: 'always' }),
    ];
    const [moved, halfMoved, unclaimed] = [await newPhoto(), await newPhoto(), await newPhoto()];

    await succeeded(upload(rep, unclaimed));
    for (const photo of [moved, halfMoved]) await givenPhotoVisit(world, rep, store, photo);
    await world.deps.pool.query('update photos set jpeg = $1 where sha256 = $2', [
      halfMoved.jpeg,
      halfMoved.sha256,
    ]);

    async function countAfter(days: number) {
      world.clock.advance(days * DAY_MS);
      await world.runJob(retentionJob, {});
      await world.drain();

      return (await bucket.list()).length;
    }

    expect([await countAfter(1), await countAfter(20), await countAfter(70)]).toEqual([3, 2, 0]);
  });

  test('a wrong key refuses no upload and loses no photo, and is named', async () => {
    const world = await startWorld({ env: { ...bucket.env, PHOTO_S3_SECRET_ACCESS_KEY: 'wrong' } });
    const [rep, photo] = [await givenUser(world, 'rep'), await newPhoto()];

    expect((await upload(rep, photo)).status).toBe(201);
    expect(await move(world, 's3')).toEqual({
      exitCode: 1,
      output: expect.stringContaining('403 SignatureDoesNotMatch'),
    });
    expect(await download(world, rep, photo)).toEqual(photo.jpeg);

    expect(await move(world, 's3', bucket.env)).toMatchObject({ exitCode: 0 });
    expect(await download(world, rep, photo)).toBe(503);

    expect(await move(world, 'postgres', bucket.env)).toMatchObject({ exitCode: 0 });
    expect(await download(world, rep, photo)).toEqual(photo.jpeg);
  });
});
