import type { Exchange } from '../client.ts';
import { admitsLossOf, type HealthAnswer } from '../health-watch.ts';
import type { Ledger, PartSpan, Span } from '../ledger.ts';
import { HEALTH_RETURN_MS, NOTICE_MS } from '../limits.ts';
import { type Finding, inSeconds, timeOfDay, unless } from './finding.ts';
import { meets, meetsFaultOf } from './spans.ts';

function describe({ name, says, text, fromMs }: HealthAnswer, circumstance: string): string {
  return `${name} said "${says}" at ${timeOfDay(fromMs)}, ${circumstance}: ${text}`;
}

function isWithin(answer: HealthAnswer, { fromMs, untilMs }: Span): boolean {
  return answer.fromMs >= fromMs && answer.untilMs <= untilMs;
}

/** A process has a short time to notice. Once it has, it must not take it back. */
function denialsOf(downtime: PartSpan, answers: HealthAnswer[]): string[] {
  const { part, fromMs } = downtime;
  const noticers = new Set<string>();

  return answers
    .filter((answer) => isWithin(answer, downtime))
    .flatMap((answer) => {
      if (admitsLossOf(part, answer)) {
        noticers.add(answer.name);

        return [];
      }

      const sinceMs = answer.fromMs - fromMs;
      const mayNotKnow = sinceMs <= NOTICE_MS[part] && !noticers.has(answer.name);

      return unless(mayNotKnow, describe(answer, `${inSeconds(sinceMs)} without ${part}`));
    });
}

function admitsDowntime({ downtimes }: Ledger, answers: HealthAnswer[]): Finding {
  const slowest = [...Map.groupBy(downtimes, ({ part }) => part)].map(([part, spans]) => {
    const delaysMs = spans.flatMap((span) =>
      answers
        .filter((answer) => isWithin(answer, span) && !admitsLossOf(part, answer))
        .map(({ fromMs }) => fromMs - span.fromMs),
    );

    return `${inSeconds(Math.max(0, ...delaysMs))} without ${part}`;
  });

  return {
    claim: 'Health answers admit what is down',
    measured: slowest.length > 0 ? `still good after at most ${slowest.join(', ')}` : '',
    problems: downtimes.flatMap((downtime) => denialsOf(downtime, answers)),
  };
}

/** From the first refusal to the last try, of each run of visits that all got a 503. */
function refusalRuns(visits: Exchange[]): Span[] {
  const runs: Span[] = [];
  let run: Span | null = null;

  for (const { status, fromMs, untilMs } of visits) {
    if (status !== 503) run = null;
    else if (run) run.untilMs = Math.max(run.untilMs, fromMs);
    else runs.push((run = { fromMs: untilMs, untilMs }));
  }

  return runs;
}

/** This needs no knowledge of the fault: it holds an API's word against its own work. */
function agreesWithTraffic(ledger: Ledger, answers: HealthAnswer[], all: Exchange[]): Finding {
  const ready = answers.filter(({ role, says }) => role === 'api' && says === 'well');
  const visits = all.filter(({ request }) => request === 'POST /v1/visits');

  const readyLateIn = ({ fromMs, untilMs }: Span, noticeMs: number): HealthAnswer[] =>
    ready.filter((answer) => isWithin(answer, { fromMs: fromMs + noticeMs, untilMs }));

  const whileRefusing = [...Map.groupBy(visits, ({ api }) => api)].flatMap(([api, own]) =>
    refusalRuns(own)
      .flatMap((run) => readyLateIn(run, NOTICE_MS.Postgres))
      .filter(({ name }) => name === api),
  );
  const whileNotTexting = ledger.recoveries.flatMap(({ codeWait }) =>
    readyLateIn(codeWait, NOTICE_MS['the workers']),
  );

  return {
    claim: 'No API is ready while its visits keep failing or no code leaves',
    problems: [
      ...whileRefusing.map((answer) => describe(answer, 'while refusing every visit')),
      ...whileNotTexting.map((answer) => describe(answer, 'while no code left')),
    ],
  };
}

function hasCause(answer: HealthAnswer, ledger: Ledger): boolean {
  if (answer.says === 'nothing') return false;
  if (meetsFaultOf('Postgres', answer, ledger)) return true;

  // A 503 takes an API out of service, though visits need nothing but Postgres.
  if (answer.role === 'api' && answer.says === 'unwell') return false;

  return (
    meetsFaultOf('Redis', answer, ledger) ||
    ledger.outages.some((outage) => meets(answer, outage, HEALTH_RETURN_MS))
  );
}

function wellOtherwise(ledger: Ledger, answers: HealthAnswer[]): Finding {
  const alarms = answers.filter(({ says }) => says !== 'well');
  const served = ledger.recoveries.filter(({ serviceMs }) => serviceMs !== null);
  const slowestMs = Math.max(0, ...served.map(({ healthMs }) => healthMs ?? HEALTH_RETURN_MS));

  return {
    claim: 'Health answers are good whenever things work',
    measured: `${answers.length} answers, good at most ${inSeconds(slowestMs)} after service`,
    problems: [
      ...served.flatMap(({ server, fault, healthMs }) =>
        unless(
          healthMs !== null,
          `Service was back after ${server} (${fault}), but health was not`,
        ),
      ),
      ...alarms
        .filter((answer) => !hasCause(answer, ledger))
        .map((answer) => describe(answer, 'which no fault explains')),
    ],
  };
}

export function checkHealth(
  ledger: Ledger,
  answers: HealthAnswer[],
  exchanges: Exchange[],
): Finding[] {
  return [
    admitsDowntime(ledger, answers),
    agreesWithTraffic(ledger, answers, exchanges),
    wellOtherwise(ledger, answers),
  ];
}
