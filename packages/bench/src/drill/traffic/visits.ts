import { randomUUID } from 'node:crypto';
import { addMs, DAY_MS, MINUTE_MS, systemClock } from '@fieldproof/shared/base/kernel/clock';
import { only } from '@fieldproof/shared/base/kernel/lists';
import type { Verification } from '@fieldproof/shared/contracts/verifications';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import { type Store, visitTo } from '@fieldproof/testkit/builders';
import type { Api } from '../../cluster/cluster.ts';
import { type Answer, type Call, isSuccess } from '../client.ts';
import type { Claim, Ledger } from '../ledger.ts';
import type { Organisation } from '../organisation.ts';
import type { Site } from '../site.ts';
import { arrivedMessageId } from './texts.ts';

/** Far enough apart that no two visits to a store share an authenticator's code. */
const VISIT_SPACING_MS = 2 * MINUTE_MS;

/** The steady traffic leaves so many unasked, for the proofs that service is back. */
const SPARE_CODES = 50;

export interface Reps {
  /** A visit from yesterday. Without an order, its reminder is due at once. */
  newClaim(options?: { orderPlaced: boolean }): Claim;
  /** Sends it until it is accepted or refused. */
  submit(claim: Claim): Promise<void>;
  /** Answers what this API said to the first try, after `submit` has seen it through. */
  submitAt(api: Api, claim: Claim): { firstAnswer: Promise<Answer>; done: Promise<void> };
  /** Sends it, and at the same moment another visit with the same code. */
  submitWithTwin(claim: Claim): Promise<void>;
  /** Asks for a store code, and answers the id of its message. */
  askForCode(): Promise<string>;
  hasCodesToSpare(): boolean;
  /** The visits for the codes that have reached their stores since the last call. */
  collectCodes(): Claim[];
}

interface AwaitedCode extends Verification {
  store: Store;
  token: string;
  askedAt: Date;
}

export function twinOf(claim: Claim): Claim {
  return { ...claim, visit: { ...claim.visit, id: randomUUID() } };
}

function callFor({ visit, token }: Claim): Call {
  return { path: '/v1/visits', token, body: visit };
}

function visitWithoutOrder(store: Store, capturedAt: Date): NewVisit {
  const visit = visitTo({ clock: systemClock }, store, { capturedAt, orderPlaced: false });

  // The products appear in the reminder, and so tie each text to its visit.
  return { ...visit, nextVisitDate: visit.capturedAt.slice(0, 10), productsRequired: visit.id };
}

export function createReps(site: Site, organisation: Organisation, ledger: Ledger): Reps {
  const { client, sandbox } = site;
  const { stores, repTokens } = organisation;
  const calls = repTokens.flatMap((token) => stores.map((store) => ({ token, store })));
  const callsWithoutCode = [...calls];
  const awaitedCodes = new Set<AwaitedCode>();
  const yesterday = addMs(new Date(), -DAY_MS);
  let serial = 0;

  function record(claim: Claim, answer: Answer): void {
    if (isSuccess(answer)) ledger.accepted.push(claim);
    else if (answer.text.includes('"code_used"')) ledger.refused.push(claim);
    else ledger.surprises.push(`Visit ${claim.visit.id} got ${answer.status} ${answer.text}`);
  }

  const submit: Reps['submit'] = async (claim) =>
    record(claim, await client.insist(callFor(claim)));

  return {
    submit,

    newClaim({ orderPlaced } = { orderPlaced: false }) {
      serial += 1;

      const { token, store } = only(calls.slice(serial % calls.length));
      const capturedAt = addMs(yesterday, -Math.floor(serial / stores.length) * VISIT_SPACING_MS);
      const visit = { ...visitWithoutOrder(store, capturedAt), orderPlaced };

      return { visit, token, codeKey: `${store.code} at ${visit.capturedAt}` };
    },

    submitAt(api, claim) {
      const firstAnswer = client.ask(api, callFor(claim));

      // An acknowledged visit is never sent again, or a retry would hide its loss.
      const done = firstAnswer.then((answer) =>
        isSuccess(answer) ? record(claim, answer) : submit(claim),
      );

      return { firstAnswer, done };
    },

    async submitWithTwin(claim) {
      await Promise.all([claim, twinOf(claim)].map(submit));
    },

    async askForCode() {
      const { token, store } = callsWithoutCode.shift() ?? {};
      if (!token || !store) throw new Error('Every rep has had a code for every store.');

      const body = { retailerId: store.id };
      const code = await client.read<Verification>({ path: '/v1/verifications', token, body });

      ledger.messageIds.push(code.messageId);
      awaitedCodes.add({ ...code, store, token, askedAt: new Date() });

      return code.messageId;
    },

    hasCodesToSpare: () => callsWithoutCode.length > SPARE_CODES,

    collectCodes: () =>
      [...awaitedCodes].flatMap((awaited): Claim[] => {
        const text = sandbox.texts.find((each) => arrivedMessageId(each) === awaited.messageId);
        if (!text) return [];

        awaitedCodes.delete(awaited);

        const code = /\d{6}/.exec(text.text)?.[0];
        const proof = { type: 'sms', verificationId: awaited.id, code } as const;
        const visit = { ...visitWithoutOrder(awaited.store, awaited.askedAt), proof };

        return [{ visit, token: awaited.token, codeKey: awaited.id }];
      }),
  };
}
