import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { givenStore, givenUser, type Person } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { at, DEPOT } from '../tracks/setup.ts';

/** A manager and their rep, on the evening of a working day. */
export async function givenTeam() {
  const world = await startWorld({ now: at('17:00').toISOString() });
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
