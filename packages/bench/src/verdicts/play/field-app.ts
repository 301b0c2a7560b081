import { randomUUID } from 'node:crypto';
import { inChunks } from '@fieldproof/shared/base/kernel/lists';
import { MAX_PAGE_SIZE } from '@fieldproof/shared/contracts/pages';
import { MAX_POINTS_PER_BATCH, type Track } from '@fieldproof/shared/contracts/tracks';
import type { Verification } from '@fieldproof/shared/contracts/verifications';
import type { NewVisit, Visit, VisitBatchResult } from '@fieldproof/shared/contracts/visits';
import { succeeded } from '@fieldproof/testkit/client';
import type { Call, Day, Fix } from '../scene.ts';
import type { Office } from './office.ts';
import type { Product } from './product.ts';
import type { Sync } from './syncs.ts';

export interface Verdict {
  call: Call;
  /** Its refusal or its flags, each with the product's sentence. Empty for a visit that passed. */
  reasons: Record<string, string>;
  /** Flags that were raised while the day was still arriving, and then withdrawn. */
  withdrawn: string[];
}

/** One person's app on one day. */
export interface FieldApp {
  askForCode(call: Call): Promise<void>;
  sync(sync: Sync): Promise<void>;
  readVerdicts(): Promise<Verdict[]>;
}

const instantOf = (atMs: number): string => new Date(atMs).toISOString();

const givenFix = ({ atMs, ...fix }: Fix): NewVisit['location'] => ({
  ...fix,
  fixedAt: instantOf(atMs),
});

export function openFieldApp(product: Product, office: Office, day: Day): FieldApp {
  const account = office.accountOf(day.person);
  const textedProofs = new Map<Call, NewVisit['proof']>();
  const results = new Map<Call, VisitBatchResult | undefined>();
  let trackId: string | undefined;
  let unsentPoints = day.route.length;

  function bodyOf(call: Call): NewVisit {
    const { store, location, betterLocation, arrival, departure, codeAtMs = location.atMs } = call;

    return {
      id: randomUUID(),
      retailerId: office.retailerOf(store).id,
      capturedAt: instantOf(location.atMs),
      sentAt: product.clock.now().toISOString(),
      deviceId: day.device && office.deviceIdOf(day.device),
      location: givenFix(location),
      betterLocation: betterLocation && givenFix(betterLocation),
      arrival: arrival && givenFix(arrival),
      departure: departure && givenFix(departure),
      proof: textedProofs.get(call) ?? {
        type: 'authenticator',
        code: office.codeAt(store, codeAtMs),
      },
      shopOpen: true,
      orderPlaced: true,
    };
  }

  async function sendPoints(fixes: Fix[]): Promise<void> {
    const startedAt = instantOf(day.route[0]?.atMs ?? 0);
    const endedAt = instantOf(day.route.at(-1)?.atMs ?? 0);
    const points = fixes.map(({ atMs, ...fix }) => ({ ...fix, recordedAt: instantOf(atMs) }));

    trackId ??= (await succeeded<Track>(account.post('/v1/tracks', { startedAt }))).id;
    await succeeded(account.post(`/v1/tracks/${trackId}/points`, { points }));

    unsentPoints -= points.length;
    if (unsentPoints === 0) await succeeded(account.post(`/v1/tracks/${trackId}/end`, { endedAt }));
  }

  function verdictOn(call: Call, stored: Visit[]): Verdict {
    const { id, problem } = results.get(call) ?? {};
    const visit = stored.find((one) => one.id === id);

    if (visit) {
      const withdrawals = visit.flagHistory.filter(({ change }) => change === 'withdrawn');

      return { call, reasons: visit.flagReasons, withdrawn: withdrawals.map(({ flag }) => flag) };
    }

    // Only a 422 is a verdict. A fault must not pass for a false day that was noticed.
    if (problem?.status !== 422)
      throw new Error(`A visit got no verdict: ${JSON.stringify(problem)}`);

    return { call, reasons: { [`refused: ${problem.code}`]: problem.detail }, withdrawn: [] };
  }

  return {
    async askForCode(call) {
      const retailerId = office.retailerOf(call.store).id;
      const { id } = await succeeded<Verification>(
        account.post('/v1/verifications', { retailerId }),
      );

      textedProofs.set(call, { type: 'sms', verificationId: id, code: product.textedCodeOf(id) });
    },

    async sync({ points, calls }) {
      for (const chunk of inChunks(points, MAX_POINTS_PER_BATCH)) await sendPoints(chunk);
      if (calls.length === 0) return;

      const batch = await succeeded<{ results: VisitBatchResult[] }>(
        account.post('/v1/visits/batch', { visits: calls.map(bodyOf) }),
      );

      for (const [index, call] of calls.entries()) results.set(call, batch.results[index]);
    },

    async readVerdicts() {
      const query = new URLSearchParams({ repEmail: account.email, limit: String(MAX_PAGE_SIZE) });
      const { data } = await succeeded<{ data: Visit[] }>(
        product.admin.get(`/v1/visits?${query.toString()}`),
      );

      return day.calls.map((call) => verdictOn(call, data));
    },
  };
}
