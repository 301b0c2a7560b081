// A drill passes whenever its checks are blind, so each is shown a run that it must fail.
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { expect, test } from 'vitest';
import type { Exchange } from '../client.ts';
import type { HealthAnswer } from '../health-watch.ts';
import { emptyLedger, type Ledger, type Recovery, type Server, type Span } from '../ledger.ts';
import { checkAnswers } from './answers.ts';
import { isHeld } from './finding.ts';
import { checkHealth } from './health.ts';
import type { Observation } from './observe.ts';
import { checkService } from './service.ts';
import { noTextLost, noTextTwice } from './texts.ts';

interface Run extends Partial<Ledger> {
  answers?: HealthAnswer[];
  exchanges?: Exchange[];
}

function seconds(from: number, until = from): Span {
  return { fromMs: from * SECOND_MS, untilMs: until * SECOND_MS };
}

function said(says: HealthAnswer['says'], atSecond: number): HealthAnswer {
  return { name: 'api-1', role: 'api', says, text: '', ...seconds(atSecond) };
}

function visit(status: number, span: Span): Exchange {
  return { api: 'api-1', request: 'POST /v1/visits', status, wasServing: true, ...span };
}

/** For the first 20 s. */
function without(part: Server): Run {
  const spans = [{ part, ...seconds(0, 20) }];

  return { disturbances: spans, downtimes: spans };
}

function recovered(server: Server, changes: Partial<Recovery>): Run {
  const codeWait = seconds(0, 1);

  return { recoveries: [{ server, fault: '', serviceMs: 0, healthMs: 0, codeWait, ...changes }] };
}

function failedClaims({ answers = [], exchanges = [], ...known }: Run): string[] {
  const ledger = { ...emptyLedger(), ...known };

  return [
    ...checkService(ledger),
    ...checkHealth(ledger, answers, exchanges),
    ...checkAnswers(ledger, exchanges),
  ]
    .filter((finding) => !isHeld(finding))
    .map(({ claim }) => claim);
}

test('a run that notices and recovers in time passes', () => {
  const run = {
    ...without('Postgres'),
    ...recovered('Postgres', { serviceMs: 30 * SECOND_MS }),
    answers: [said('well', 9), said('unwell', 11), said('degraded', 25), said('well', 60)],
    exchanges: [visit(503, seconds(1, 9)), visit(503, seconds(19)), visit(201, seconds(25))],
  };

  expect(failedClaims(run)).toEqual([]);
});

test.each<[string, Run, string]>([
  ['a late return', recovered('Postgres', { serviceMs: 31 * SECOND_MS }), 'within 30 s'],
  ['no return', recovered('Redis', { serviceMs: null }), 'within 60 s'],
  ['health that stays bad', recovered('Redis', { healthMs: null }), 'whenever things work'],
  ['ready without Redis', { ...without('Redis'), answers: [said('well', 11)] }, 'admit'],
  ['a 200 without Postgres', { ...without('Postgres'), answers: [said('degraded', 11)] }, 'admit'],
  [
    'an admission taken back',
    { ...without('Postgres'), answers: [said('unwell', 1), said('well', 2)] },
    'admit',
  ],
  [
    'ready while every visit fails',
    {
      disturbances: [{ part: 'Postgres', ...seconds(0) }],
      exchanges: [visit(503, seconds(1)), visit(503, seconds(15))],
      answers: [said('well', 12)],
    },
    'visits keep failing',
  ],
  [
    'ready while no code leaves',
    { ...recovered('Redis', { codeWait: seconds(0, 50) }), answers: [said('well', 45)] },
    'no code leaves',
  ],
  ['an alarm without a fault', { answers: [said('degraded', 5)] }, 'whenever things work'],
  [
    'a 503 from /ready for Redis',
    { ...without('Redis'), answers: [said('unwell', 5)] },
    'whenever things work',
  ],
  ['a hang', { exchanges: [visit(201, seconds(0, 21))] }, 'hangs'],
  ['a late 503', { ...without('Postgres'), exchanges: [visit(503, seconds(51))] }, 'a 503'],
  ['a 500', { exchanges: [visit(500, seconds(1))] }, 'a 500'],
])('%s fails the drill', (_, run, claim) => {
  expect(failedClaims(run)).toEqual([expect.stringContaining(claim)]);
});

test.each([
  [0, ['No text is lost']],
  [1, []],
  [2, ['No text is sent twice']],
])('a text that was refused late and then arrived %i times fails %j', (arrivals, claims) => {
  const text = { messageId: 'one', text: 'Your order has left.' };
  const seen = {
    messages: [{ id: 'one', status: 'delivered' }],
    refusals: [text],
    texts: Array.from({ length: arrivals }, () => text),
  } as unknown as Observation;
  const findings = [noTextLost, noTextTwice].map((check) => check(emptyLedger(), seen));

  expect(findings.filter((finding) => !isHeld(finding)).map(({ claim }) => claim)).toEqual(claims);
});
