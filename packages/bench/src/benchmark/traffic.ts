import { randomUUID } from 'node:crypto';
import { callerOf } from '@fieldproof/cli/demo/caller';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { codeAt, stepAt } from '@fieldproof/shared/proof/codes/authenticator';
import { type Company, secretOfStore } from './company.ts';
import { jsonPost, type Post } from './load.ts';
import { pinOf, REPS, scatter } from './sample.ts';

export const POINTS_PER_BATCH = 50;

const TRACKS = 5000;
const BETWEEN_VISITS_MS = 20 * MINUTE_MS;
const BETWEEN_POINTS_MS = 10 * SECOND_MS;

/** What the company's phones send. Nothing is ever sent twice. */
export interface Traffic {
  nextVisit: () => Post;
  /** Starts the tracks on first use. */
  points(): Promise<() => Post>;
}

/** The reps take turns, each going round their own stores. Every other visit asks for a follow-up. */
function visitsOf({ reps, storeIds }: Company): () => Post {
  const startMs = Date.now() - 2 * DAY_MS;
  const nextVisitDate = new Date(Date.now() + 7 * DAY_MS).toISOString().slice(0, 10);
  let count = 0;

  return () => {
    count += 1;

    // A prime stride, so that neighbours in time are not neighbours on disk.
    const storeIndex = (count * 7919) % storeIds.length;
    const { latitude, longitude } = pinOf(storeIndex);
    const capturedAt = new Date(startMs + (count * BETWEEN_VISITS_MS) / REPS);
    const at = capturedAt.toISOString();

    return jsonPost('/v1/visits', reps[storeIndex % REPS]?.token ?? '', {
      id: randomUUID(),
      retailerId: storeIds[storeIndex],
      capturedAt: at,
      location: {
        latitude: latitude + scatter(count) / 2000,
        longitude,
        accuracyMeters: 12,
        fixedAt: at,
      },
      proof: { type: 'authenticator', code: codeAt(secretOfStore(storeIndex), stepAt(capturedAt)) },
      shopOpen: true,
      orderPlaced: count % 2 === 0,
      productsRequired: 'Tea, 500 g',
      nextVisitDate,
    });
  };
}

async function pointsOf({ reps }: Company, url: string): Promise<() => Post> {
  const startedAt = new Date(Date.now() - 11 * HOUR_MS);
  const tracks: { id: string; token: string }[] = [];

  for (let first = 0; first < TRACKS; first += 20) {
    const starting = reps.slice(first, first + 20).map(async ({ token }) => {
      const { id } = await callerOf(url, token)<{ id: string }>('POST', '/v1/tracks', {
        startedAt,
      });

      return { id, token };
    });

    tracks.push(...(await Promise.all(starting)));
  }

  // A round's batch is written once: the load generator shares its cores with the server.
  let round = { number: -1, body: '' };
  let count = 0;

  function bodyOf(number: number): string {
    const points = Array.from({ length: POINTS_PER_BATCH }, (_, offset) => {
      const step = number * POINTS_PER_BATCH + offset;

      return {
        latitude: Number((12.9 + step * 0.0001).toFixed(7)),
        longitude: Number((77.6 + scatter(step) * 0.0001).toFixed(7)),
        accuracyMeters: 8,
        recordedAt: new Date(startedAt.getTime() + step * BETWEEN_POINTS_MS),
      };
    });

    return JSON.stringify({ points });
  }

  return () => {
    const number = Math.floor(count / TRACKS);
    const { id = '', token = '' } = tracks[count % TRACKS] ?? {};

    count += 1;
    if (round.number !== number) round = { number, body: bodyOf(number) };

    return { ...jsonPost(`/v1/tracks/${id}/points`, token, {}), body: round.body };
  };
}

export function createTraffic(company: Company, url: string): Traffic {
  let points: Promise<() => Post> | undefined;

  return { nextVisit: visitsOf(company), points: () => (points ??= pointsOf(company, url)) };
}
