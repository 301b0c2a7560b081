import type { IssuedToken, User } from '@fieldproof/shared/contracts/people';
import type { Enrolment, PlacedRetailer } from '@fieldproof/shared/contracts/retailers';
import type { EndpointWithSecret } from '@fieldproof/shared/contracts/webhooks';
import { codesOf, type Store } from '@fieldproof/testkit/builders';
import type { Client } from './client.ts';
import type { Site } from './site.ts';

/** Each rep has one code texted to each store, and a phone may get five in ten minutes. */
const REP_COUNT = 4;
const STORE_COUNT = 40;

export interface Organisation {
  repTokens: string[];
  stores: Store[];
  endpointSecret: string;
}

/** In a range kept for fiction. */
export function phoneNumber(serial: number): string {
  return `+447700900${String(serial).padStart(3, '0')}`;
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

async function addRep(client: Client, index: number): Promise<string> {
  const { id } = await client.read<User>({
    path: '/v1/users',
    body: {
      email: `rep${index}@example.com`,
      name: `Sample Rep ${index}`,
      role: 'rep',
      phone: phoneNumber(200 + index),
    },
  });

  return (await client.read<IssuedToken>({ path: `/v1/users/${id}/tokens`, body: {} })).token;
}

async function addStore(client: Client, index: number): Promise<Store> {
  const retailer = await client.read<PlacedRetailer>({
    path: '/v1/retailers',
    body: {
      code: `R-${index}`,
      name: `Sample Store ${index}`,
      latitude: 51.5 + index / 1000,
      longitude: -0.1,
      timeZone: 'UTC',
      phone: phoneNumber(300 + index),
    },
  });

  const path = `/v1/retailers/${retailer.id}/authenticator`;
  const { otpauthUri } = await client.read<Enrolment>({ path, body: {} });

  return { ...retailer, codeAt: codesOf(otpauthUri) };
}

export async function addOrganisation({ client, receiver }: Site): Promise<Organisation> {
  // A follow-up for the day of its visit is then due at once, and no later visit cancels it.
  const settings = { reminderTime: '00:00', laterVisitCancelsFollowUp: false };
  await client.read({ method: 'PATCH', path: '/v1/settings', body: settings });

  const endpoint = await client.read<EndpointWithSecret>({
    path: '/v1/endpoints',
    body: { url: receiver.url, events: ['visit.created'] },
  });

  return {
    repTokens: await Promise.all(times(REP_COUNT, (index) => addRep(client, index))),
    stores: await Promise.all(times(STORE_COUNT, (index) => addStore(client, index))),
    endpointSecret: endpoint.secret,
  };
}
