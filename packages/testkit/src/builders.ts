import { randomUUID } from 'node:crypto';
import { authenticators } from '@fieldproof/shared/base/db/schema/authenticators';
import { addMs, type Clock, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import type { IssuedToken, NewUser, Role, User } from '@fieldproof/shared/contracts/people';
import type {
  Enrolment,
  NewRetailer,
  PlacedRetailer,
} from '@fieldproof/shared/contracts/retailers';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { eq } from 'drizzle-orm';
import { URI } from 'otpauth';
import { type Client, clientOf, succeeded } from './client.ts';
import type { World } from './world.ts';

export type Person = User & Client & { token: string };

export interface Store {
  id: string;
  code: string;
  name: string;
  phone: string | null;
  latitude: number;
  longitude: number;
  /** What its authenticator shows at that time. */
  codeAt(instant: Date): string;
}

let serial = 0;

/** A user with a token, who is also a client of the API: `rep.post(…)`. */
export async function givenUser(
  world: World,
  role: Role,
  fields: Partial<NewUser> = {},
): Promise<Person> {
  serial += 1;

  const body = { email: `${role}${serial}@example.com`, name: `Sample ${role}`, role, ...fields };
  const user = await succeeded<User>(world.admin.post('/v1/users', body));
  const { token } = await succeeded<IssuedToken>(world.admin.post(`/v1/users/${user.id}/tokens`));

  return { ...user, ...clientOf(world.app, token), token };
}

export function codesOf(otpauthUri: string): Store['codeAt'] {
  const totp = URI.parse(otpauthUri);

  return (instant) => totp.generate({ timestamp: instant.getTime() });
}

/** A store in Bengaluru with a phone and a year-old authenticator, unless `fields` say otherwise. */
export async function givenStore(world: World, fields: Partial<NewRetailer> = {}): Promise<Store> {
  serial += 1;

  const body = {
    name: `Sample Store ${serial}`,
    latitude: 12.9116,
    longitude: 77.6389,
    phone: `+447700900${String(serial % 1000).padStart(3, '0')}`,
    ...fields,
  };

  const retailer = await succeeded<PlacedRetailer>(
    world.admin.post('/v1/retailers', { code: `R-${serial}`, ...body }),
  );
  const { otpauthUri } = await succeeded<Enrolment>(
    world.admin.post(`/v1/retailers/${retailer.id}/authenticator`),
  );

  // Tests log visits from earlier hours and days, whose codes the shop must have been able to show.
  await world.deps.db
    .update(authenticators)
    .set({ enrolledAt: addMs(world.clock.now(), -365 * DAY_MS) })
    .where(eq(authenticators.retailerId, retailer.id));

  return { ...retailer, codeAt: codesOf(otpauthUri) };
}

export interface VisitOptions extends Omit<Partial<NewVisit>, 'capturedAt' | 'location'> {
  /** Now, unless given. */
  capturedAt?: Date;
  /** North of the pin. About 10, and never the same twice, unless given. */
  metersAway?: number;
  location?: Partial<NewVisit['location']>;
}

/** The body of an honest visit with an order, proved by the store's authenticator. */
export function visitTo(
  world: { clock: Clock },
  store: Store,
  options: VisitOptions = {},
): NewVisit {
  serial += 1;

  const {
    capturedAt = world.clock.now(),
    metersAway = 5 + (serial % 100) / 10,
    location,
    ...fields
  } = options;

  return {
    id: randomUUID(),
    retailerId: store.id,
    capturedAt: capturedAt.toISOString(),
    location: {
      ...pointAt(store, metersAway),
      accuracyMeters: 12,
      fixedAt: capturedAt.toISOString(),
      ...location,
    },
    proof: { type: 'authenticator', code: store.codeAt(capturedAt) },
    shopOpen: true,
    orderPlaced: true,
    ...fields,
  };
}
