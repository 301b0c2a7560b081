import { createPublicKey } from 'node:crypto';
import { addMs, HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { verifyEvidence } from '@fieldproof/shared/proof/evidence/verify';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { openWorld } from '@fieldproof/testkit/world';
import { afterAll, expect, test } from 'vitest';

const cleanup = new AsyncDisposableStack();
const world = await openWorld(cleanup);

afterAll(() => cleanup.disposeAsync());

/** Minutes from the capture, metres north of the pin, and accuracy. */
type Seen = [number, number, number | undefined];

async function givenScene(storeFields = {}) {
  const [rep, store] = [await givenUser(world, 'rep'), await givenStore(world, storeFields)];
  const capturedAt = addMs(world.clock.now(), -30 * MINUTE_MS);
  const at = (minutes) => addMs(capturedAt, minutes * MINUTE_MS).toISOString();

  const fix = ([minutes, meters, accuracyMeters]: Seen) => ({
    ...pointAt(store, meters),
    accuracyMeters,
    fixedAt: at(minutes),
  });

  async function sendRoute(route: Seen[], by = rep) {
    const { id } = await succeeded(by.post('/v1/tracks', { startedAt: at(-60) }));
    const points = route
      .map(fix)
      .map(({ fixedAt, ...point }) => ({ ...point, recordedAt: fixedAt }));

    await succeeded(by.post(`/v1/tracks/${id}/points`, { points }));
  }

  const coarse = (meters, accuracy, fields = {}) =>
    visitTo(world, store, { capturedAt, location: fix([0, meters, accuracy]), ...fields });
  const submit = async (visit) => (await rep.post('/v1/visits', visit)).body;

  return { store, capturedAt, fix, sendRoute, coarse, submit };
}

test('a coarse fix counts when its whole circle is inside a circle or a polygon', async () => {
  const pin = { latitude: 60, longitude: 10 };
  // A square whose sides are 200 m from the pin.
  const vertices = [45, 135, 225, 315].map((bearing) => pointAt(pin, 200 * Math.SQRT2, bearing));

  for (const geofence of [undefined, { polygon: { vertices } }]) {
    for (const bearing of [0, 90]) {
      const { coarse, submit } = await givenScene({ ...pin, geofence });
      const from = (meters) => {
        const visit = coarse(0, 150);

        return submit({
          ...visit,
          location: { ...visit.location, ...pointAt(pin, meters, bearing) },
        });
      };

      expect((await from(51)).code).toBe('fix_too_coarse');
      expect((await from(49)).countedFix).toBeNull();
    }
  }
});

test.each<[string, [number, number], Seen[], boolean]>([
  ['a sharp fix minutes before', [120, 150], [[-3, 20, 10]], true],
  ['a sharp fix minutes after', [120, 150], [[4, 20, 10]], true],
  ['a tower further off than it says', [950, 800], [[-1, 20, 10]], true],
  ['a still phone that fell silent', [400, 700], [[-18, 20, 10]], true],
  [
    'a rep who left after the capture',
    [120, 150],
    [
      [-6, 20, 10],
      [3, 900, 10],
    ],
    true,
  ],
  [
    'another tower in between',
    [400, 700],
    [
      [-6, 20, 10],
      [-3, 600, 900],
    ],
    true,
  ],
  ['a fix from too long before', [120, 150], [[-21, 20, 10]], false],
  ['a fix too vague to notice leaving', [400, 5000], [[-10, 20, 10]], false],
  ['a coarse fix from somewhere else', [900, 150], [[-2, 20, 10]], false],
  [
    'a rep who has left',
    [400, 700],
    [
      [-6, 20, 10],
      [-2, 260, 10],
    ],
    false,
  ],
  [
    'a rep who has not come yet',
    [400, 700],
    [
      [2, 260, 10],
      [6, 20, 10],
    ],
    false,
  ],
  [
    'a rep far off a moment later',
    [900, 1400],
    [
      [-9, 20, 10],
      [0.2, 1500, 10],
    ],
    false,
  ],
  ['a sharp fix just outside', [120, 150], [[-1, 201, 30]], false],
  ['a second coarse fix', [120, 150], [[-1, 20, 101]], false],
  ['a point of unknown accuracy', [120, 150], [[-1, 20, undefined]], false],
])('%s: ±%j', async (_name, [meters, accuracy], route, isAccepted) => {
  const { sendRoute, coarse, submit } = await givenScene();
  await sendRoute(route);

  const answer = await submit(coarse(meters, accuracy));

  expect(answer.code ?? answer.countedFix.source).toBe(isAccepted ? 'route' : 'fix_too_coarse');
});

test.each([
  ['betterLocation', 'form'],
  ['arrival', 'arrival'],
  ['departure', 'departure'],
])('%s stands in, unless it is mocked or the first fix is sharp', async (field, source) => {
  const { fix, coarse, submit } = await givenScene();
  const sharp = fix([1, 20, 10]);

  expect((await submit(coarse(250, 350, { [field]: { ...sharp, mocked: true } }))).code).toBe(
    'fix_too_coarse',
  );
  expect((await submit(coarse(250, 90, { [field]: sharp }))).code).toBe('outside_geofence');
  expect((await submit(coarse(250, 350, { [field]: sharp }))).countedFix).toEqual({
    ...sharp,
    mocked: false,
    source,
  });
});

test('a route that shares the phone’s wrong clock still stands in', async () => {
  const { store, capturedAt, sendRoute, coarse, submit } = await givenScene();
  const trueTime = addMs(capturedAt, -HOUR_MS);
  await sendRoute([[-1, 20, 10]]);

  const visit = await submit(
    coarse(120, 150, {
      sentAt: addMs(world.clock.now(), HOUR_MS).toISOString(),
      proof: { type: 'authenticator', code: store.codeAt(trueTime) },
    }),
  );

  expect(visit.countedFix.fixedAt).toBe(addMs(trueTime, -MINUTE_MS).toISOString());
});

test('a refused visit passes once the rep’s own route is in, and its evidence names the fix', async () => {
  const { sendRoute, coarse, submit } = await givenScene();
  const visit = coarse(450, 700);

  await sendRoute([[-2, 20, 10]], await givenUser(world, 'rep'));
  expect((await submit(visit)).code).toBe('fix_too_coarse');

  await sendRoute([[-2, 20, 10]]);
  expect((await submit(visit)).location.accuracyMeters).toBe(700);
  expect((await world.admin.get(`/v1/visits/${visit.id}`)).body.distanceMeters).toBeCloseTo(20);

  await world.drain();
  const lines = (await world.admin.get('/v1/evidence/export')).text.split('\n');
  const key = createPublicKey((await world.admin.get('/v1/evidence/key')).text);

  expect(JSON.parse(lines.find((line) => line.includes(visit.id))!).personal).toMatchObject({
    location: { source: 'route', accuracyMeters: 10 },
    submittedLocation: visit.location,
  });
  expect(await verifyEvidence(lines, key)).toMatchObject({ isIntact: true });
});
