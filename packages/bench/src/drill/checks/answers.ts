import type { Exchange } from '../client.ts';
import type { Ledger } from '../ledger.ts';
import { ANSWER_MS } from '../limits.ts';
import { type Finding, inSeconds, timeOfDay } from './finding.ts';
import { lengthMs, meetsFaultOf } from './spans.ts';

function describe(exchange: Exchange): string {
  const { request, api, status, fromMs } = exchange;
  const outcome = `${status || 'no answer'} after ${inSeconds(lengthMs(exchange))}`;

  return `${request} to ${api} at ${timeOfDay(fromMs)} got ${outcome}`;
}

/** Holds every answer of the run against what was broken at the time. */
export function checkAnswers(ledger: Ledger, exchanges: Exchange[]): Finding[] {
  const longestMs = exchanges.reduce((ms, exchange) => Math.max(ms, lengthMs(exchange)), 0);
  const turnedAway = exchanges.filter(({ status, wasServing }) => status === 503 && wasServing);
  const serverErrors = exchanges.filter(({ status }) => status >= 500 && status !== 503);

  return [
    {
      claim: 'No request hangs',
      measured: `the longest of ${exchanges.length} took ${inSeconds(longestMs)}`,
      problems: exchanges.filter((exchange) => lengthMs(exchange) > ANSWER_MS).map(describe),
    },
    {
      claim: 'Only a fault of Postgres brings a 503',
      measured: `${turnedAway.length} came`,
      problems: turnedAway.filter((each) => !meetsFaultOf('Postgres', each, ledger)).map(describe),
    },
    {
      claim: 'No answer is a 500 or a surprise',
      problems: [...serverErrors.map(describe), ...ledger.surprises],
    },
  ];
}
