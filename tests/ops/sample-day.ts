import { DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { checkpointJob } from '@fieldproof/shared/proof/evidence/jobs';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { deliver, givenMessage, lastCodeTo, PHONE } from '@fieldproof/testkit/texts';
import type { World } from '@fieldproof/testkit/world';
import { drive, givenTrack } from '../tracks/setup.ts';
import { givenEndpoint } from '../webhooks/setup.ts';

export const REP = { email: 'asha@example.com', name: 'Asha Sample', phone: '+447700900801' };
export const MANAGER = { email: 'milo@example.com', name: 'Milo Sample', phone: '+447700900802' };

/** Has a line separator, a formula and an emoji, all of which must survive every export. */
export const PRODUCTS = '=Tea\u2028500 g 🍵';

/** A day of work through the public API, which leaves a row in nearly every table. */
export async function playSampleDay(world: World) {
  const { admin, clock } = world;
  const area = { zone: 'South', region: 'Bengaluru' };

  const manager = await givenUser(world, 'manager', MANAGER);
  const rep = await givenUser(world, 'rep', { ...REP, ...area, managerEmail: MANAGER.email });
  const colleague = await givenUser(world, 'rep');
  const erp = await givenEndpoint(world, {
    events: ['visit.created', 'visit.reviewed', 'track.ended', 'evidence.checkpoint'],
    headers: { 'x-api-key': 'sample' },
  });
  await succeeded(admin.post('/v1/regions', { ...area, regionalManagerEmail: MANAGER.email }));
  await succeeded(admin.patch('/v1/settings', { defaultRadiusMeters: 150 }));
  await succeeded(
    admin.post('/v1/retailers/import', 'name,lat,lon\nKiosk,12.92,77.64\nLost,,', {
      'content-type': 'text/csv',
    }),
  );

  const store = await givenStore(world, {
    ...area,
    externalIds: { erp: '4711' },
    repName: REP.name,
    repEmail: REP.email,
    repPhone: REP.phone,
    managerName: MANAGER.name,
    managerEmail: MANAGER.email,
    managerPhone: MANAGER.phone,
  });
  await succeeded(manager.post(`/v1/retailers/${store.id}/authenticator/link`));
  await world.drain();

  const startedAt = new Date(clock.now().getTime() - 10 * MINUTE_MS);
  const track = await givenTrack(rep, startedAt, drive(startedAt, 10, -100, 1000));

  const code = await succeeded<{ id: string }>(
    rep.post('/v1/verifications', { retailerId: store.id }),
  );
  await world.drain();

  const visit = visitTo(world, store, {
    proof: { type: 'sms', verificationId: code.id, code: lastCodeTo(world, store.phone!) },
    orderPlaced: false,
    productsRequired: PRODUCTS,
    nextVisitDate: '2027-03-03',
  });
  await succeeded(rep.post('/v1/visits', visit));
  await succeeded(
    colleague.post(
      '/v1/visits',
      visitTo(world, store, { orderPlaced: false, nextVisitDate: '2028-03-01' }),
    ),
  );
  await rep.post('/v1/visits', visitTo(world, store, { metersAway: 900 }));
  await colleague.post(
    '/v1/visits',
    visitTo(world, store, { proof: { type: 'authenticator', code: '0'.repeat(6) } }),
  );
  await world.drain();

  const [attempt] = (await rep.get('/v1/attempts')).body.data;
  await succeeded(manager.post(`/v1/attempts/${attempt.id}/excuse`, { note: 'Road closed' }));
  await succeeded(
    manager.post(`/v1/visits/${visit.id}/review`, { decision: 'approved', note: 'Rang the shop' }),
  );
  await succeeded(rep.post(`${track.path}/end`));
  await succeeded(deliver(world, await world.sandbox.replyOf('infobip', REP.phone, 'On my way')));
  await succeeded(admin.post('/v1/opt-outs', { phone: '+447700900803' }));
  await givenMessage(world, { to: PHONE, sendAt: '2028-03-01T09:00:00Z' });

  clock.advance(DAY_MS);
  await world.drain();
  await world.runJob(checkpointJob, {});

  return { manager, rep, colleague, erp, store, track, visit };
}
