import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { drawShopfront } from '@fieldproof/cli/demo/shopfront';
import { DAY_MS, HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import { MAX_PHOTO_BYTES } from '@fieldproof/shared/contracts/photos';
import { flagMissingPhotosJob } from '@fieldproof/shared/proof/photos/jobs';
import { retentionJob } from '@fieldproof/shared/workflows/privacy/jobs';
import {
  givenStore,
  givenUser,
  type Store,
  type VisitOptions,
  visitTo,
} from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { createFolder, runCommand } from '@fieldproof/testkit/command';
import { createDatabase } from '@fieldproof/testkit/databases';
import {
  download,
  givenPhotoVisit,
  newPhoto,
  photoOf,
  photoVisitTo,
  upload,
} from '@fieldproof/testkit/photos';
import { startWorld } from '@fieldproof/testkit/world';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { storedRows, verdictOn } from '../ops/stored.ts';
import { givenEndpoint } from '../webhooks/setup.ts';

const CLOSED = { shopOpen: false, orderPlaced: false, nextVisitDate: '2027-03-20' };

async function givenScene(settings: object = { photoProof: 'always' }) {
  const world = await startWorld();
  const [rep, manager] = [await givenUser(world, 'rep'), await givenUser(world, 'manager')];
  const store = await givenStore(world, { managerEmail: manager.email });
  await succeeded(world.admin.patch('/v1/settings', settings));

  const read = async (id: string) => (await world.admin.get(`/v1/visits/${id}`)).body;

  return { world, rep, manager, store, read };
}

test('an upload is kept once, and only if it is a whole JPEG of a sane size', async () => {
  const { world, rep, manager } = await givenScene();
  const photo = await newPhoto();
  const refusalOf = async (bytes: Buffer) => (await upload(rep, photoOf(bytes))).body.code;
  const huge = sharp({ create: { width: 5100, height: 5000, channels: 3, background: 'grey' } });

  expect(await upload(rep, photo)).toMatchObject({
    status: 201,
    body: { sha256: photo.sha256, sizeBytes: photo.jpeg.length },
  });
  expect((await upload(rep, photo)).status).toBe(200);
  expect((await upload(world.stranger, photo)).status).toBe(401);
  expect((await upload(rep, photo, `?authorId=${manager.id}`)).body.code).toBe('wrong_author');
  expect(await upload(rep, { ...photo, sha256: '0'.repeat(64) })).toMatchObject({
    status: 422,
    body: { code: 'photo_mismatch' },
  });

  expect(await refusalOf(Buffer.from('<html>'))).toBe('photo_unreadable');
  expect(await refusalOf(await sharp(photo.jpeg).png().toBuffer())).toBe('photo_unreadable');
  expect(await refusalOf(photo.jpeg.subarray(0, -2000))).toBe('photo_unreadable');
  expect(await refusalOf(photo.jpeg.subarray(0, 3))).toBe('photo_unreadable');
  expect(await refusalOf(await huge.jpeg().toBuffer())).toBe('photo_unreadable');
  expect((await upload(rep, photoOf(Buffer.alloc(MAX_PHOTO_BYTES + 1)))).status).toBe(413);

  for (const space of ['b-w', 'cmyk']) {
    const unusual = await sharp(photo.jpeg).toColourspace(space).jpeg().toBuffer();

    expect((await upload(rep, photoOf(unusual))).status).toBe(201);
  }
});

test('one person’s uploads are bounded, more tightly where no visit claims them', async () => {
  const { world, rep, manager, store } = await givenScene();
  const [first, second, third] = [await newPhoto(), await newPhoto(), await newPhoto()];

  const weighFirst = (megabytes: number) =>
    world.deps.pool.query('update photos set size_bytes = $1 where sha256 = $2', [
      megabytes * 1024 * 1024,
      first.sha256,
    ]);

  await succeeded(upload(rep, first));
  await weighFirst(60);

  expect((await upload(rep, second)).body.code).toBe('too_many_photos');
  expect((await upload(manager, second)).status).toBe(201);

  for (const photo of [second, third]) {
    await succeeded(rep.post('/v1/visits', photoVisitTo(world, store, photo)));
  }

  expect((await upload(rep, second)).status).toBe(201);

  await weighFirst(300);
  expect(await upload(rep, third)).toMatchObject({
    status: 429,
    headers: { 'retry-after': '3600' },
  });

  world.clock.advance(DAY_MS);
  expect((await upload(rep, third)).status).toBe(201);
});

test('a photo is read by its uploader and its visit’s readers, not by whoever names it', async () => {
  const { world, rep, manager, store } = await givenScene();
  const [colleague, outsider] = [await givenUser(world, 'rep'), await givenUser(world, 'manager')];
  const photo = await newPhoto();
  await succeeded(upload(rep, photo));

  expect(await download(world, rep, photo)).toEqual(photo.jpeg);
  expect(await download(world, manager, photo)).toBe(404);

  await givenPhotoVisit(world, rep, store, photo);
  await succeeded(colleague.post('/v1/visits', photoVisitTo(world, store, photo)));

  expect(await download(world, manager, photo)).toEqual(photo.jpeg);
  expect(await download(world, outsider, photo)).toBe(404);
  expect(await download(world, colleague, photo)).toBe(404);
  expect((await rep.get(`/v1/photos/${photo.sha256}`)).headers).toMatchObject({
    'content-type': 'image/jpeg',
    'x-content-type-options': 'nosniff',
  });

  const thumb = (await download(world, manager, photo, '?size=thumb')) as Buffer;

  expect(await sharp(thumb).metadata()).toMatchObject({ format: 'jpeg', width: 320, height: 240 });
});

test('a photo stands in for the code only where that is allowed, and inside a fence', async () => {
  const { world, rep, manager, store } = await givenScene({});
  const photo = await newPhoto();

  async function outcomeAt(where: Store, options: VisitOptions = {}) {
    const { status, body } = await rep.post(
      '/v1/visits',
      photoVisitTo(world, where, photo, options),
    );

    return status === 201 ? 'accepted' : body.code;
  }

  await succeeded(upload(rep, photo));

  expect(await outcomeAt(store, CLOSED)).toBe('code_required');

  const [attempt] = (await manager.get('/v1/attempts')).body.data;

  expect(attempt).toMatchObject({ photos: [{ sha256: photo.sha256 }] });
  expect(await download(world, manager, photo)).toEqual(photo.jpeg);
  await succeeded(manager.post(`/v1/attempts/${attempt.id}/excuse`, { note: 'It was shut' }));

  expect(await outcomeAt(await givenStore(world, { photoProof: 'always' }))).toBe('accepted');

  await succeeded(world.admin.patch('/v1/settings', { photoProof: 'whenNoCode' }));

  const codeless = await givenStore(world, { phone: null });
  const textable = await givenStore(world);

  expect(await outcomeAt(codeless)).toBe('code_required');

  for (const { id } of [codeless, textable]) {
    await succeeded(world.admin.delete(`/v1/retailers/${id}/authenticator`));
  }

  expect(await outcomeAt(codeless)).toBe('accepted');
  expect(await outcomeAt(textable)).toBe('code_required');
  expect(await outcomeAt(store)).toBe('code_required');
  expect(await outcomeAt(store, CLOSED)).toBe('accepted');
  expect(await outcomeAt(store, { ...CLOSED, photos: [] })).toBe('photo_required');
  expect(await outcomeAt(store, { ...CLOSED, metersAway: 900 })).toBe('outside_geofence');
  expect(await outcomeAt(await givenStore(world, { photoProof: 'never' }), CLOSED)).toBe(
    'code_required',
  );

  const unpinned = await givenStore(world, {
    latitude: undefined,
    longitude: undefined,
    placed: false,
  });

  expect(await outcomeAt({ ...store, id: unpinned.id }, CLOSED)).toBe('code_required');

  const support = await givenUser(world, 'support');
  const afar = photoVisitTo(world, store, photo, { ...CLOSED, metersAway: 900 });

  expect((await support.post('/v1/visits', afar)).body.code).toBe('code_required');
});

test('a photo visit is named so everywhere, counted apart, and needs no review', async () => {
  const { world, rep, manager, store, read } = await givenScene({ photoProof: 'whenNoCode' });
  const erp = await givenEndpoint(world, { events: ['visit.created'] });
  const photo = await newPhoto();
  const photos = [{ sha256: photo.sha256 }];
  const id = await givenPhotoVisit(world, rep, store, photo, CLOSED);

  expect(await read(id)).toMatchObject({ proof: { type: 'photo' }, photos, flags: [] });
  expect(erp.received()).toMatchObject([{ data: { proofType: 'photo', photos } }]);
  expect((await manager.get('/v1/reviews/days')).body.data).toEqual([]);

  await succeeded(rep.post('/v1/visits', visitTo(world, store)));
  await world.drain();

  expect((await manager.get('/v1/reports/activity')).body.data).toMatchObject([
    { visits: 2, verified: 1, photoProved: 1 },
  ]);

  const folder = await createFolder(world.cleanup);
  const save = (name: string, content: string | Buffer) => writeFile(join(folder, name), content);
  const verify = (file: string) =>
    runCommand(folder, ['verify', 'log.jsonl', '--public-key', 'key.pem', '--photos', file]);

  await save('log.jsonl', (await world.admin.get('/v1/evidence/export')).text);
  await save('key.pem', (await world.admin.get('/v1/evidence/key')).text);
  await save('true.jpg', photo.jpeg);
  await save('other.jpg', (await newPhoto()).jpeg);

  expect(await verify('true.jpg')).toEqual({
    exitCode: 0,
    output: expect.stringMatching(/Photos checked +1 of 1/),
  });
  expect(await verify('other.jpg')).toEqual({
    exitCode: 1,
    output: expect.stringContaining('no photo of any visit'),
  });
});

test('a used photo is flagged, even edited at another store, but next week’s is not', async () => {
  const { world, rep, manager, store, read } = await givenScene();
  const colleague = await givenUser(world, 'rep');
  const elsewhere = await givenStore(world, { managerEmail: manager.email });
  const original = photoOf(await drawShopfront(7));
  const edited = photoOf(
    await sharp(original.jpeg)
      .resize(700)
      .modulate({ brightness: 1.1 })
      .jpeg({ quality: 55 })
      .toBuffer(),
  );

  async function nextWeek(where: Store, photo: typeof original, by = rep) {
    world.clock.advance(7 * DAY_MS);

    return givenPhotoVisit(world, by, where, photo);
  }

  const honest = [
    await nextWeek(store, original),
    await nextWeek(store, photoOf(await drawShopfront(7, 1))),
    await nextWeek(elsewhere, photoOf(await drawShopfront(8))),
  ];

  const reused = [
    await nextWeek(store, original),
    await nextWeek(store, original, colleague),
    await nextWeek(elsewhere, edited),
  ];

  for (const id of honest) expect((await read(id)).flags).toEqual([]);
  for (const id of reused) expect((await read(id)).flags).toEqual(['photo_reused']);

  expect((await manager.get('/v1/reviews/days')).body.data).toHaveLength(3);
  expect(await verdictOn(world)).toMatchObject({ isIntact: true });
});

test('a photo that has not come in time is flagged, until it comes', async () => {
  const { world, rep, store, read } = await givenScene({
    photoProof: 'always',
    maxOfflineHours: 24,
  });
  const photo = await newPhoto();
  const punctual = await givenPhotoVisit(world, rep, store, await newPhoto());

  world.clock.advance(HOUR_MS);
  const visit = photoVisitTo(world, store, photo);
  await succeeded(rep.post('/v1/visits', visit));
  await world.drain();

  async function flagsAfter(hours: number) {
    world.clock.advance(hours * HOUR_MS);
    await world.runJob(flagMissingPhotosJob, {});

    return (await read(visit.id)).flags;
  }

  expect(await flagsAfter(23)).toEqual([]);
  expect(await flagsAfter(2)).toEqual(['photo_missing']);
  expect((await read(punctual)).flags).toEqual([]);

  await succeeded(upload(rep, photo));

  expect(await flagsAfter(1)).toEqual([]);
  expect((await world.admin.get('/v1/reviews/days')).body.data).toEqual([]);
  expect(await verdictOn(world)).toMatchObject({ isIntact: true, tally: { flagChanges: 2 } });
});

test('an unclaimed photo is removed soon and a claimed one when old, but its hash stays', async () => {
  const { world, rep, store, read } = await givenScene({
    photoProof: 'always',
    maxOfflineHours: 24,
  });
  const [claimed, unclaimed] = [await newPhoto(), await newPhoto()];
  const id = await givenPhotoVisit(world, rep, store, claimed);
  await succeeded(upload(rep, unclaimed));

  async function keptAfter(days: number) {
    world.clock.advance(days * DAY_MS);
    await world.runJob(retentionJob, {});

    return [await download(world, rep, claimed), await download(world, rep, unclaimed)].map(
      Buffer.isBuffer,
    );
  }

  expect(await keptAfter(1)).toEqual([true, true]);
  expect(await keptAfter(2)).toEqual([true, false]);
  expect(await keptAfter(88)).toEqual([false, false]);

  await world.runJob(flagMissingPhotosJob, {});

  expect(await read(id)).toMatchObject({ photos: [{ sha256: claimed.sha256 }], flags: [] });
});

test('a backup, an export and an erasure each cover photos', async () => {
  const { world, rep, manager, store } = await givenScene();
  const photo = await newPhoto();
  await givenPhotoVisit(world, rep, store, photo);

  const folder = await createFolder(world.cleanup);
  const env = { ...world.env, DATABASE_URL: await createDatabase(world.cleanup, 'empty') };

  expect(await runCommand(folder, ['backup', 'all.gz'], world.env)).toMatchObject({ exitCode: 0 });
  expect(await runCommand(folder, ['restore', 'all.gz'], env)).toMatchObject({ exitCode: 0 });

  const copy = await startWorld({ env });

  expect(await download(copy, manager, photo)).toEqual(photo.jpeg);
  expect((await storedRows(copy.deps.pool))['photo_keys']).toEqual(
    (await storedRows(world.deps.pool))['photo_keys'],
  );

  expect((await world.admin.get(`/v1/users/${rep.id}/export`)).body.photos).toMatchObject([
    { sha256: photo.sha256, jpegBase64: photo.jpeg.toString('base64') },
  ]);

  await succeeded(world.admin.post(`/v1/users/${rep.id}/erase`, { confirmEmail: rep.email }));

  expect(await storedRows(world.deps.pool)).toMatchObject({
    photos: [],
    photo_keys: [],
    photo_claims: [],
  });
  expect(await verdictOn(world)).toMatchObject({ isIntact: true, tally: { erasedVisits: 1 } });
});
