import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';

export const idsOf = ({ body }) => body.data.map(({ id }) => id);

export const NO_ORDER = { orderPlaced: false, nextVisitDate: '2027-03-04' };

/** A store in North/Central, with its rep, its manager and the regional manager above them. */
export async function givenCompany() {
  const world = await startWorld();
  const { admin } = world;
  const area = { zone: 'North', region: 'Central' };

  const regional = await givenUser(world, 'manager', { name: 'Regional' });
  const manager = await givenUser(world, 'manager', { name: 'Manager', ...area });
  const rep = await givenUser(world, 'rep', { name: 'Rep', managerEmail: manager.email, ...area });

  await succeeded(admin.post('/v1/regions', { ...area, regionalManagerEmail: regional.email }));

  const posts = { repEmail: rep.email, managerEmail: manager.email };
  const store = await givenStore(world, { ...area, territory: 'T1', ...posts });

  /** A visit, as the admin reads it once the worker is done. */
  async function visit(person, options = {}, where = store) {
    world.clock.advance(10 * MINUTE_MS);

    const { id } = await succeeded(person.post('/v1/visits', visitTo(world, where, options)));
    await world.drain();

    return succeeded(admin.get(`/v1/visits/${id}`));
  }

  /** Its phone's clock is an hour fast, so it waits for review. */
  function flaggedVisit(person, where = store) {
    const now = new Date(world.clock.now().getTime() + 10 * MINUTE_MS);
    const capturedAt = new Date(now.getTime() + 60 * MINUTE_MS);
    const proof = { type: 'authenticator', code: where.codeAt(now) };

    return visit(person, { capturedAt, sentAt: capturedAt.toISOString(), proof }, where);
  }

  const change = (person, patch) => succeeded(admin.patch(`/v1/users/${person.id}`, patch));
  const edit = (patch, where = store) => succeeded(admin.patch(`/v1/retailers/${where.id}`, patch));

  return { world, admin, regional, manager, rep, store, visit, flaggedVisit, change, edit };
}
