import { hash } from 'node:crypto';
import { unwrap } from '@fieldproof/api/http/problems';
import { spotChecks } from '@fieldproof/shared/base/db/schema/spot-checks';
import { visits } from '@fieldproof/shared/base/db/schema/visits';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Question } from '@fieldproof/shared/contracts/forms';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import type { Actor } from '@fieldproof/shared/org/people/actor';
import { answerSpotCheck } from '@fieldproof/shared/oversight/spot-checks/answer';
import { uploadPhoto } from '@fieldproof/shared/proof/photos/upload';
import type { Services } from '@fieldproof/shared/workflows/services';
import { and, desc, eq } from 'drizzle-orm';
import { drawShopfront } from '../shopfront.ts';
import type { Entry } from './calls.ts';
import { createSeededRandom } from './seeded-random.ts';

/** The shopfronts of these may prove a visit even when they are open. */
export const PHOTO_STORE_CODES = ['R-11', 'R-20', 'R-28'];

export const SAMPLE_QUESTIONS: Question[] = [
  {
    key: 'orderValue',
    label: 'Order value',
    type: 'number',
    min: 0,
    showIf: { key: 'orderPlaced', equals: true },
  },
  {
    key: 'whyNoOrder',
    label: 'Reason for no order',
    type: 'choice',
    options: ['Enough stock', 'Owner away', 'Price', 'No cash'],
    showIf: { key: 'orderPlaced', equals: false },
  },
  {
    key: 'shelfCount',
    label: 'Our packs on the shelf',
    type: 'number',
    min: 0,
    max: 500,
    showIf: { key: 'shopOpen', equals: true },
  },
  {
    key: 'display',
    label: 'Photo of the display',
    type: 'photo',
    showIf: { key: 'shopOpen', equals: true },
  },
];

/** More than the history has minutes, so that no photo comes twice by chance. */
const SHOTS = 100_000;

const NOTES = [
  'The owner is in after ten.',
  'Wants a stand for the new range.',
  'A rival’s rep came this week.',
];

async function lastPhotoAt(
  { db }: Services,
  rep: Actor,
  retailerId: string,
): Promise<string | undefined> {
  const [last] = await db
    .select({ photos: visits.photos })
    .from(visits)
    .where(
      and(
        eq(visits.repId, rep.id),
        eq(visits.retailerId, retailerId),
        eq(visits.proofType, 'photo'),
      ),
    )
    .orderBy(desc(visits.receivedAt))
    .limit(1);

  return last?.photos?.[0];
}

/** Gives a visit its answers and, where there is no code to be had, a drawn photo as its proof. */
export async function withExtras(
  services: Services,
  rep: Actor,
  { visit, storeCode, twist }: Entry,
): Promise<NewVisit> {
  const shot = Math.floor(Date.parse(visit.capturedAt) / MINUTE_MS) % SHOTS;
  const seed = Number(storeCode.replace(/\D/g, '')) * 7919;
  const random = createSeededRandom(seed + shot * 104_729);

  const answered = {
    ...visit,
    formVersion: 1,
    notes: visit.shopOpen && random.chance(0.4) ? random.pick(NOTES) : null,
    answers: {
      orderValue: 5 * random.between(8, 90),
      whyNoOrder: visit.shopOpen
        ? random.pick(['Enough stock', 'Enough stock', 'Price', 'No cash'])
        : 'Owner away',
      shelfCount: random.between(4, 60),
    },
  };

  if (visit.shopOpen && !PHOTO_STORE_CODES.includes(storeCode)) return answered;

  // Whoever stayed at home has no new photo of the store, and sends the last one again.
  const isFromHome = twist?.kind === 'fakeGps' && PHOTO_STORE_CODES.includes(storeCode);
  const old = isFromHome ? await lastPhotoAt(services, rep, visit.retailerId) : undefined;

  if (old) return { ...answered, proof: { type: 'photo' }, photos: [{ sha256: old }] };

  const jpeg = await drawShopfront(seed, shot);
  const sha256 = hash('sha256', jpeg);

  unwrap(await uploadPhoto(services, rep, { sha256, jpeg }));

  return { ...answered, proof: { type: 'photo' }, photos: [{ sha256 }] };
}

/** The last store that was asked says no, and the others yes. */
export async function answerSpotChecks(services: Services): Promise<void> {
  const asked = await services.db.select().from(spotChecks).orderBy(desc(spotChecks.askedAt));

  for (const [index, check] of asked.entries()) await answerSpotCheck(services, check, index > 0);
}
