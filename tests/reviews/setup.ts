import { visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { givenTeam } from '../flags/setup.ts';
import { at } from '../tracks/setup.ts';

/** A day of three visits: a clean one, and later two that are 90 km apart at the same moment. */
export async function givenDoubtfulDay() {
  const team = await givenTeam();
  const { world, manager, rep, storeAt, sync } = team;
  const clean = visitTo(world, await storeAt(0, { name: 'Dawn' }), { capturedAt: at('09:00') });
  const near = visitTo(world, await storeAt(500, { name: 'Near' }));
  const far = visitTo(world, await storeAt(90_000, { name: 'Far' }));
  await sync(rep, clean, near, far);

  const idsOf = (visits: { id: string }[]) => visits.map(({ id }) => id);

  const decide = (decision: string, visits: { id: string }[], note?: string, by = manager) =>
    succeeded(by.post('/v1/visits/reviews', { visitIds: idsOf(visits), decision, note }));

  const undo = (...visits: { id: string }[]) =>
    succeeded(manager.post('/v1/visits/reviews/undo', { visitIds: idsOf(visits) }));

  async function evidenceOf(kind: string) {
    await world.drain();

    return (await world.admin.get('/v1/evidence/export')).text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .filter((record) => record.kind === kind);
  }

  return { ...team, clean, near, far, decide, undo, evidenceOf };
}
