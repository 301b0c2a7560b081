import { callerOf } from '@fieldproof/cli/demo/caller';
import { say } from '@fieldproof/cli/output';
import { routePacks } from '@fieldproof/shared/base/db/schema/tracks';
import { HOUR_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { until } from '@fieldproof/testkit/until';
import { type Bench, withWorker } from '../bench.ts';
import { bytesOnDisk } from '../disk.ts';
import { type Figure, whole } from '../figures.ts';
import { scatter } from '../sample.ts';

const ROUTES = 100;
const POINTS_PER_ROUTE = 2000;
const POINTS_AT_ONCE = 500;
const MAX_BYTES = 40;

/** Every digit differs, as a real phone's do, so compression has nothing to find. */
async function recordRoute({ api }: Bench, token: string, seed: number): Promise<void> {
  const asRep = callerOf(api.url, token);
  const startMs = Date.now() - 8 * HOUR_MS;
  const { id } = await asRep<{ id: string }>('POST', '/v1/tracks', {
    startedAt: new Date(startMs),
  });

  const points = Array.from({ length: POINTS_PER_ROUTE }, (_, step) => ({
    latitude: 12.9 + (step + scatter(seed + step)) / 1e4,
    longitude: 77.6 + scatter(seed * step) / 1e3,
    accuracyMeters: 4 + 20 * scatter(seed - step + POINTS_PER_ROUTE),
    recordedAt: new Date(startMs + step * 10 * SECOND_MS),
  }));

  for (let first = 0; first < points.length; first += POINTS_AT_ONCE) {
    await asRep('POST', `/v1/tracks/${id}/points`, {
      points: points.slice(first, first + POINTS_AT_ONCE),
    });
  }

  await asRep('POST', `/v1/tracks/${id}/end`, {});
}

export function measureRouteDisk(bench: Bench): Promise<Figure[]> {
  const { deps, company } = bench;

  say('Finished routes');

  return withWorker(bench, async () => {
    // The last reps, who have no route in any other measure.
    for (const [index, { token }] of company.reps.slice(-ROUTES).entries())
      await recordRoute(bench, token, index + 1);

    await until(
      'the routes to be packed',
      async () => (await deps.db.$count(routePacks)) >= ROUTES,
    );

    const bytes = (await bytesOnDisk(deps, ['route_packs'])) / (ROUTES * POINTS_PER_ROUTE);

    return [
      {
        measure: 'Disk for a point of a finished route',
        result: `${whole(bytes)} B`,
        target: `${MAX_BYTES} B`,
        isMet: bytes <= MAX_BYTES,
      },
    ];
  });
}
