import { randomUUID } from 'node:crypto';
import { unique } from '@fieldproof/shared/base/kernel/lists';
import type { IssuedToken, User } from '@fieldproof/shared/contracts/people';
import type { Enrolment, PlacedRetailer } from '@fieldproof/shared/contracts/retailers';
import { type Client, succeeded } from '@fieldproof/testkit/client';
import { URI } from 'otpauth';
import type { Change, Person, Scene, Store } from '../scene.ts';
import type { Product } from './product.ts';

type Account = User & Client;

/** One scene's people and stores, as the admin keeps them in the product. */
export interface Office {
  stores: Store[];
  accountOf(person: Person): Account;
  retailerOf(store: Store): PlacedRetailer;
  deviceIdOf(device: string): string;
  /** What the store's authenticator shows at that time, by its own clock. */
  codeAt(store: Store, atMs: number): string;
  enrol(store: Store): Promise<void>;
  apply(change: Change): Promise<void>;
}

let phoneCount = 0;

/** From the range that North America keeps for fiction. */
function newPhone(): string {
  phoneCount += 1;

  return `+1${201 + Math.floor(phoneCount / 100)}55501${String(phoneCount % 100).padStart(2, '0')}`;
}

function known<Key, Value>(map: Map<Key, Value>, key: Key): Value {
  const value = map.get(key);
  if (value === undefined) throw new Error('A scene used something before it was set up.');

  return value;
}

export async function openOffice(product: Product, scene: Scene): Promise<Office> {
  const { admin } = product;
  const sceneId = randomUUID();
  const accounts = new Map<Person, Account>();
  const retailers = new Map<Store, PlacedRetailer>();
  const secrets = new Map<Store, string>();
  const phones = new Map<string, string>();

  const pathOf = (store: Store): string => `/v1/retailers/${known(retailers, store).id}`;

  function phoneOf(owner: string): string {
    if (!phones.has(owner)) phones.set(owner, newPhone());

    return known(phones, owner);
  }

  async function hire(person: Person): Promise<Account> {
    if (accounts.has(person)) return known(accounts, person);

    const managerEmail = person.manager && (await hire(person.manager)).email;
    const { role } = person;
    const body = {
      email: `${randomUUID()}@example.com`,
      name: `Sample ${role}`,
      role,
      managerEmail,
    };
    const user = await succeeded<User>(admin.post('/v1/users', body));
    const { token } = await succeeded<IssuedToken>(admin.post(`/v1/users/${user.id}/tokens`));

    accounts.set(person, { ...user, ...product.clientFor(token) });

    return known(accounts, person);
  }

  async function enrol(store: Store): Promise<void> {
    const { otpauthUri } = await succeeded<Enrolment>(admin.post(`${pathOf(store)}/authenticator`));

    secrets.set(store, otpauthUri);
  }

  async function importPins(pins: Map<Store, Store['pin']>): Promise<void> {
    const rows = [...pins].map(([store, { latitude, longitude }]) => {
      const { code, name } = known(retailers, store);

      return [code, name, latitude, longitude].join();
    });
    const file = ['code,name,latitude,longitude', ...rows].join('\n');
    const { updated } = await succeeded<{ updated: number }>(
      admin.post('/v1/retailers/import', file, { 'content-type': 'text/csv' }),
    );

    if (updated !== pins.size) throw new Error(`An import moved ${updated} of ${pins.size} pins.`);
  }

  async function apply(change: Change): Promise<void> {
    switch (change.kind) {
      case 'import':
        return importPins(change.pins);
      case 'pin':
        return succeeded(admin.patch(pathOf(change.store), change.pin));
      case 'phone':
        return succeeded(admin.patch(pathOf(change.store), { phone: phoneOf(change.phoneOwner) }));
      case 'vouch':
        return succeeded(admin.post(`${pathOf(change.store)}/phone/vouch`));
    }
  }

  const visited = scene.days.flatMap((day) => day.calls.map((call) => call.store));
  const stores = unique([...visited, ...(scene.unvisitedStores ?? [])]);

  for (const { person } of scene.days) await hire(person);

  for (const [index, store] of stores.entries()) {
    const body = {
      code: `${sceneId}-${index}`,
      name: `Store ${index + 1}`,
      ...store.pin,
      timeZone: 'UTC',
      phone: store.phoneOwner && phoneOf(store.phoneOwner),
    };

    retailers.set(store, await succeeded<PlacedRetailer>(admin.post('/v1/retailers', body)));
    if (!store.phoneOwner && !store.enrolledAtMs) await enrol(store);
  }

  return {
    stores,
    accountOf: (person) => known(accounts, person),
    retailerOf: (store) => known(retailers, store),
    deviceIdOf: (device) => `${sceneId} ${device}`,
    codeAt: (store, atMs) =>
      URI.parse(known(secrets, store)).generate({ timestamp: atMs + (store.clockErrorMs ?? 0) }),
    enrol,
    apply,
  };
}
