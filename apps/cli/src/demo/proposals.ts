import { hash, randomUUID } from 'node:crypto';
import { unwrap } from '@fieldproof/api/http/problems';
import { users } from '@fieldproof/shared/base/db/schema/people';
import { proposals } from '@fieldproof/shared/base/db/schema/proposals';
import { NewProposal } from '@fieldproof/shared/contracts/proposals';
import { storePin } from '@fieldproof/shared/contracts/store-state';
import { createRetailer } from '@fieldproof/shared/directory/retailers/edit';
import { findRetailer } from '@fieldproof/shared/directory/retailers/find';
import { propose } from '@fieldproof/shared/field/proposals/propose';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { OPERATOR } from '@fieldproof/shared/org/people/actor';
import { uploadPhoto } from '@fieldproof/shared/proof/photos/upload';
import type { Services } from '@fieldproof/shared/workflows/services';
import { eq } from 'drizzle-orm';
import { loadPlacedPins } from './placing.ts';
import { UNPLACED_STORES } from './sample.ts';
import { drawShopfront } from './shopfront.ts';

/** What a first week brings: stores that the list could not place, and changes asked for from the field. */
export async function loadProposals(services: Services): Promise<void> {
  const { db } = services;
  if ((await db.$count(proposals)) > 0) return;

  const [rep] = await db.select().from(users).where(eq(users.email, 'rep.canal@example.com'));
  const [wrongPin, neglected] = await Promise.all([
    findRetailer(db, 'code:R-15'),
    findRetailer(db, 'code:R-23'),
  ]);
  if (!rep || !wrongPin.ok || !neglected.ok) return;

  const [pin, shut] = [storePin(wrongPin.value), storePin(neglected.value)];
  if (!pin || !shut) return;

  for (const store of UNPLACED_STORES) await createRetailer(services, OPERATOR, store);

  await loadPlacedPins(services);

  const jpeg = await drawShopfront(391);
  const sha256 = hash('sha256', jpeg);

  unwrap(await uploadPhoto(services, rep, { sha256, jpeg }));

  const asked: Omit<NewProposal, 'id'>[] = [
    {
      kind: 'pin',
      retailerId: wrongPin.value.id,
      location: pointAt(pin, 430, 120),
      note: 'The door is on the next street.',
    },
    {
      kind: 'phone',
      retailerId: wrongPin.value.id,
      phone: '+447700900392',
      location: pointAt(pin, 430, 120),
      note: 'The daughter runs the shop now.',
    },
    {
      kind: 'closed',
      retailerId: neglected.value.id,
      location: shut,
      note: 'Boarded up, with a To Let sign.',
    },
    {
      kind: 'new_store',
      name: 'Lock Keeper’s Kiosk',
      phone: '+447700900391',
      location: pointAt(pin, 900, 60),
      photos: [{ sha256 }],
    },
  ];

  for (const { location, ...proposal } of asked) {
    unwrap(
      await propose(services, rep, {
        id: randomUUID(),
        ...proposal,
        location: { ...location, accuracyMeters: 9 },
      }),
    );
  }
}
