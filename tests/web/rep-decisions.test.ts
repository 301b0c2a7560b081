import { browserTest } from '@fieldproof/testkit/browser';
import { givenUser } from '@fieldproof/testkit/builders';
import { expect } from 'vitest';
import { givenRepOnPhone, press, putOnPhone, releasedVisit, see } from './rep.ts';

async function givenSentVisit(options = {}) {
  const given = await givenRepOnPhone();
  const { world, rep, store, page } = given;
  const visit = releasedVisit(store, options);

  await world.admin.patch('/v1/settings', { closedShopNeedsCode: false });
  await see(page, 'No visits yet today');
  await putOnPhone(page, rep, 'visits', [[visit]]);
  await page.goto(`/today/${visit.submission.id}`);

  return { ...given, id: visit.submission.id, admin: await givenUser(world, 'admin') };
}

browserTest('a rep sees a rejection and its note, also with no signal', async () => {
  const { world, admin, id, store, page } = await givenSentVisit();
  const note = 'The shop was <b>open</b> all day';

  await see(page, 'It is on record, without a code');
  await world.drain();
  await admin.post(`/v1/visits/${id}/review`, { decision: 'rejected', note });

  await press(page, 'Today');
  await page.getByRole('list', { name: 'Visits' }).getByText('Rejected').waitFor();
  await see(page, note);

  await page.context().setOffline(true);
  await press(page, store.name);
  await see(page, 'Visit rejected');
  await see(page, note);

  expect(await page.locator('main').innerText()).not.toMatch(/accepted|verified/i);
});

browserTest('a visit with a wrong clock is an attempt, and the rep sees its excuse', async () => {
  const { admin, store, page } = await givenSentVisit({ capturedAt: new Date('2010-01-01') });

  await see(page, 'Was the clock wrong?');
  await see(page, 'which your manager can excuse');

  const [attempt] = (await admin.get('/v1/attempts')).body.data;

  await admin.post(`/v1/attempts/${attempt.id}/excuse`, { note: 'Her battery had died' });
  await press(page, 'Today');
  await page.getByRole('list', { name: 'Visits' }).getByText('Excused').waitFor();
  await press(page, store.name);
  await see(page, 'Attempt excused');

  expect(await page.locator('main').innerText()).toContain('Her battery had died');
});

browserTest('a visit with the rep’s manager along shows as a joint visit', async () => {
  const { world, rep, store, page } = await givenRepOnPhone();
  const manager = await givenUser(world, 'manager', { name: 'Meera Nair' });
  const proof = { type: 'authenticator', code: store.codeAt(new Date()) };

  await world.admin.patch(`/v1/users/${rep.id}`, { managerEmail: manager.email });

  for (const person of [rep, manager]) {
    await person.post('/v1/visits', { ...releasedVisit(store).submission, proof });
  }

  await world.drain();
  await page.reload();
  await press(page, /Joint visit with Meera Nair/);
  await see(page, 'Visit accepted');

  expect(await page.locator('.facts').innerText()).toMatch(/Joint visit with\s+Meera Nair/);
});
