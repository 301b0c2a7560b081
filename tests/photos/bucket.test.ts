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
