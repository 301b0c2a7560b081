import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { lacksOutsideData, readOutside } from '@fieldproof/testkit/outside-data';
import { lastCodeTo, PHONE } from '@fieldproof/testkit/texts';
import { startWorld } from '@fieldproof/testkit/world';
import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { givenEndpoint } from '../webhooks/setup.ts';

test.skipIf(lacksOutsideData)(
  'from a real store list to a verified visit and its signed push',
  async () => {
    // The real time, since the library checks a push's timestamp against it.
    const world = await startWorld({ now: new Date().toISOString() });
    const [rep, endpoint] = [await givenUser(world, 'rep'), await givenEndpoint(world)];

    const imported = await world.admin.post(
      '/v1/retailers/import?map.name=STREETADDR',
      readOutside('data/stores/us-walmart-openings.csv'),
      { 'content-type': 'text/csv' },
    );
    expect(imported.body).toMatchObject({ rows: 1496, created: 1496, refused: 0 });

    const store = (await world.admin.patch('/v1/retailers/code:1', { phone: PHONE })).body;
    const verification = (await rep.post('/v1/verifications', { retailerId: store.id })).body;
    await world.drain();

    const proof = { type: 'sms', verificationId: verification.id, code: lastCodeTo(world, PHONE) };
    const visit = visitTo(world, { ...store, codeAt: () => '' }, { proof });

    expect((await rep.post('/v1/visits', visit)).status).toBe(201);
    await world.drain();

    const [{ body, headers }] = endpoint.requests;

    expect(new Webhook(endpoint.secret).verify(body, headers)).toEqual({
      type: 'visit.created',
      timestamp: expect.any(String),
      data: expect.objectContaining({
        submissionId: visit.id,
        submitterEmail: rep.email,
        retailerId: store.id,
        retailerCode: '1',
        retailerName: '2110 WEST WALNUT',
        shopOpen: true,
        orderPlaced: true,
        visitedAt: visit.capturedAt,
      }),
    });
  },
);
