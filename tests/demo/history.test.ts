import { loadHistory } from '@fieldproof/cli/demo/history/history';
import { loadOrganisation } from '@fieldproof/cli/demo/organisation';
import { loadProposals } from '@fieldproof/cli/demo/proposals';
import { givenUser } from '@fieldproof/testkit/builders';
import { givenPhotoVisit, newPhoto } from '@fieldproof/testkit/photos';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

async function worldWithHistory(now: string) {
  const world = await startWorld({ now });

  await loadOrganisation(world.deps);
  await loadHistory(world.deps);

  return world;
}

async function list(world: World, path: string) {
  return (await world.admin.get(`${path}${path.includes('?') ? '&' : '?'}limit=500`)).body.data;
}

const tally = (names: string[]) =>
  Object.fromEntries(
    [...Map.groupBy(names, (name) => name)].map(([name, all]) => [name, all.length]),
  );

test('the history gives every screen of a manager something to show', async () => {
  const world = await worldWithHistory('2026-03-04T14:00:00Z');
  const visits = await list(world, '/v1/visits');
  const attempts = await list(world, '/v1/attempts');

  expect(new Set(visits.map((visit) => visit.localDate)).size).toBeGreaterThanOrEqual(12);
  expect(visits.filter((visit) => !visit.trackId || visit.owners.length === 0)).toEqual([]);

  // Only the plotted incidents: an ordinary day raises no flag.
  expect(tally(visits.flatMap((visit) => visit.flags))).toEqual({
    repeated_coordinates: 2,
    clock_skew: 2,
    off_route: 3,
    impossible_travel: 2,
    store_denied: 1,
    // The false day.
    photo_reused: 1,
    fix_on_pin: 6,
    route_leaps: 6,
    constant_accuracy: 6,
  });
  expect(tally(visits.map((visit) => visit.review.status))).toMatchObject({
    approved: 1,
    rejected: 2,
    pending: 12,
  });

  expect(new Set(attempts.map((attempt) => attempt.refusal))).toEqual(
    new Set(['outside_geofence', 'fix_too_coarse', 'code_invalid']),
  );
  expect(attempts.some((attempt) => attempt.excuse)).toBe(true);

  expect(await list(world, '/v1/reports/wrong-pins')).toMatchObject([
    { retailerCode: 'R-15', reps: 2 },
  ]);
  expect(await list(world, '/v1/reports/follow-ups?state=missed')).toMatchObject([
    { retailerCode: 'R-16' },
    { retailerCode: 'R-24' },
  ]);

  const honest = visits.find((visit) => visit.repEmail === 'rep@example.com');
  const track = (await world.admin.get(`/v1/tracks/${honest.trackId}`)).body;

  expect(track.stops.length).toBeGreaterThanOrEqual(track.visits.length);
  expect(track.distanceMeters).toBeGreaterThan(3000);

  const { totals } = (await world.admin.get('/v1/reports/plan?from=2026-02-19&to=2026-03-03')).body;
  const [visitor] = await list(world, '/v1/users?email=rep@example.com');
  const days = (await world.admin.get(`/v1/plans/days?repId=${visitor.id}&from=2026-03-03&days=8`))
    .body.data;

  expect(totals.adherence).toBeGreaterThan(0.7);
  expect(totals.adherence).toBeLessThan(0.95);
  expect(totals.verifiedAdherence).toBeLessThan(totals.adherence);
  expect(days.map((day) => day.isFixed)).toEqual([true, ...Array(7).fill(false)]);
  expect(days.filter((day) => day.calls.length === 0)).toEqual([]);
  expect(await list(world, '/v1/days-off')).toMatchObject([
    { repName: 'Sample Rep, Canal Side', standInName: 'Sample Rep, Market Hill' },
  ]);
  expect(await list(world, '/v1/plans/unplanned')).toHaveLength(7);

  await loadProposals(world.deps);
  await loadProposals(world.deps);

  const { data } = (await world.admin.get('/v1/proposals?status=pending')).body;
  const asked = data.filter(({ source }) => source === 'person');

  expect(asked.map(({ kind }) => kind).sort()).toEqual(['closed', 'new_store', 'phone', 'pin']);
  expect(data.flatMap(({ visit }) => (visit ? visit.flags.join() : [])).sort()).toEqual([
    ...Array(3).fill(''),
    ...Array(4).fill('stores_on_one_spot'),
  ]);
  expect((await world.admin.get('/v1/setup')).body.counts).toMatchObject({
    neverSignedIn: 7,
    storesWithoutPin: 3,
    storesWithProvisionalPin: 7,
  });

  // A visitor can bring about a spot check.
  const pantry = { ...(await world.admin.get('/v1/retailers/code:R-4')).body, codeAt: () => '' };
  await givenPhotoVisit(world, await givenUser(world, 'rep'), pantry, await newPhoto());

  expect(pantry).toMatchObject({ name: 'Kettle Pantry', repEmail: 'rep@example.com' });
  expect(world.sandbox.textsTo(pantry.phone).at(-1)!.text).toContain('/check/');
});

test('it loads once, and texts only the reminders of today', async () => {
  const world = await worldWithHistory('2026-03-04T14:00:00Z');
  const visits = await list(world, '/v1/visits');

  await loadHistory(world.deps);
  await world.drain();

  const dueToday = visits.filter((visit) => visit.nextVisitDate === '2026-03-04');
  const texts = await list(world, '/v1/messages');

  expect(await list(world, '/v1/visits')).toHaveLength(visits.length);
  expect(dueToday).not.toEqual([]);
  expect(texts.map((text) => text.kind)).toEqual(dueToday.map(() => 'reminder'));
});

test.each([
  ['just after midnight', '2026-03-08T00:01:00Z'],
  ['on the morning when the clocks change', '2026-03-29T05:00:00Z'],
])('nothing in it lies in the future when it is loaded %s', async (_when, now) => {
  const world = await worldWithHistory(now);
  const visits = await list(world, '/v1/visits');
  const tracks = await list(world, '/v1/tracks');

  const times = [
    ...visits.flatMap((visit) => [visit.capturedAt, visit.receivedAt]),
    ...tracks.map((track) => track.endedAt ?? track.startedAt),
  ];

  expect(visits.length).toBeGreaterThan(200);
  expect(times.filter((time) => Date.parse(time) > Date.parse(now))).toEqual([]);
});
