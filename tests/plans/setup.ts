import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { createFolder, runCommand } from '@fieldproof/testkit/command';
import { startWorld, type World } from '@fieldproof/testkit/world';

export const TODAY = '2027-03-02';
const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];

export async function givenTeam(storeCount: number, timeZone = 'Asia/Kolkata') {
  const world = await startWorld();
  await succeeded(world.admin.patch('/v1/settings', { timeZone }));

  const manager = await givenUser(world, 'manager');
  const rep = await givenUser(world, 'rep', { managerEmail: manager.email, name: 'Planned Rep' });
  const stores = [];

  for (let index = 0; index < storeCount; index += 1) {
    const area = { zone: 'South', region: 'Coast', territory: index % 2 ? 'Odd' : 'Even' };

    stores.push(
      await givenStore(world, {
        ...area,
        timeZone,
        repEmail: rep.email,
        managerEmail: manager.email,
      }),
    );
  }

  const plan = (some, fields = {}) =>
    succeeded(
      manager.post('/v1/plan-rules', {
        repId: rep.id,
        retailerIds: some.map(({ id }) => id),
        from: TODAY,
        weekdays: EVERY_DAY,
        ...fields,
      }),
    );

  const callsOn = async (date, who = rep) =>
    (await succeeded(who.get(`/v1/plans?date=${date}`))).calls;
  const report = (query = '') =>
    succeeded(manager.get(`/v1/reports/plan?from=${TODAY}&to=${TODAY}${query}`));

  return { world, manager, rep, stores, plan, callsOn, report };
}

/** What `fieldproof verify` says of the log as it is now. */
export async function audit(world: World): Promise<string> {
  const folder = await createFolder(world.cleanup);
  await writeFile(join(folder, 'log'), (await world.admin.get('/v1/evidence/export')).text);
  await writeFile(join(folder, 'key'), (await world.admin.get('/v1/evidence/key')).text);

  return (await runCommand(folder, ['verify', 'log', '--public-key', 'key'])).output;
}
