import { addMs, DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { givenStore, givenUser, type Person, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { at, DEPOT, drive, givenTrack } from '../tracks/setup.ts';

/** A manager and their rep, on the evening of a working day. */
export async function givenTeam() {
  const world = await startWorld({ now: at('16:00').toISOString() });
  const manager = await givenUser(world, 'manager');
  const rep = await givenUser(world, 'rep', { managerEmail: manager.email });

  const storeAt = (metersNorth: number, fields: object = {}) =>
    givenStore(world, { ...pointAt(DEPOT, metersNorth), managerEmail: manager.email, ...fields });

  /** Syncs visits one by one, and lets the worker finish after each. */
  async function sync(person: Person, ...visits: NewVisit[]) {
    for (const visit of visits) {
      await succeeded(person.post('/v1/visits', visit));
      await world.drain();
    }
  }

  const read = async ({ id }: NewVisit) => (await world.admin.get(`/v1/visits/${id}`)).body;

  const flagsOf = (...visits: NewVisit[]) =>
    Promise.all(visits.map(async (visit) => (await read(visit)).flags.toSorted()));

  return { world, manager, rep, storeAt, sync, read, flagsOf };
}

/** Has a code texted to the store, and reads it off the shopkeeper's phone. */
export async function smsProof(
  world: World,
  rep: Person,
  store: { id: string; phone: string | null },
) {
  const { id } = await succeeded<{ id: string }>(
    rep.post('/v1/verifications', { retailerId: store.id }),
  );
  await world.drain();

  const code = /\d{6}/.exec(world.sandbox.textsTo(store.phone!).at(-1)!.text)![0];

  return { type: 'sms' as const, verificationId: id, code };
}

/** Five stores 1 km apart, and a day among them: five minutes on the road, and twenty inside. */
export async function givenRound({ world, storeAt, sync }) {
  const stores = await Promise.all([1, 2, 3, 4, 5].map((km) => storeAt(km * 1000)));

  function plan({ daysAgo = 0, lateSeconds = 0, slipsSeconds = [], accuracyMeters } = {}) {
    const startedAt = addMs(at('05:00'), -daysAgo * DAY_MS);
    const after = (minutes: number) => addMs(startedAt, minutes * MINUTE_MS);

    const points = stores
      .flatMap((_store, leg) => [
        ...drive(after(leg * 25), 4, 200, leg * 1000),
        ...drive(after(leg * 25 + 5), 19, 0, (leg + 1) * 1000),
      ])
      .map((point) => ({ ...point, accuracyMeters: accuracyMeters ?? point.accuracyMeters }));

    const visits = stores.map((store, leg) => {
      const capturedAt = after(leg * 25 + 15 + (lateSeconds + (slipsSeconds[leg] ?? 0)) / 60);

      return { ...visitTo(world, store, { capturedAt }), pin: pointAt(store, 0) };
    });

    return { startedAt, points, visits };
  }

  async function play(person: Person, options?: object) {
    const { startedAt, points, visits } = plan(options);

    await givenTrack(person, startedAt, points);
    await sync(person, ...visits);

    return visits;
  }

  return { stores, plan, play };
}
