import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { isPresent, unique } from '@fieldproof/shared/base/kernel/lists';
import { DEFAULT_SETTINGS } from '@fieldproof/shared/base/settings/settings';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { whole } from '../benchmark/figures.ts';
import type { Verdict } from './play/field-app.ts';
import type { Outcome } from './play/play.ts';
import type { Fix, Group } from './scene.ts';

const MAX_DOUBTED_SHARE = 0.01;

/** Without a route, nothing can stand in for a coarse fix. That figure is shown, and has no target. */
const HONEST_GROUPS: { group: Group; title: string; hasTarget: boolean }[] = [
  { group: 'real', title: 'on real phone logs', hasTarget: true },
  { group: 'real without route', title: 'the same, with no route', hasTarget: false },
  { group: 'honest', title: 'on made-up days', hasTarget: true },
];

const reasonsOf = (verdict: Verdict): string[] => Object.keys(verdict.reasons);
const isDoubted = (verdict: Verdict): boolean => reasonsOf(verdict).length > 0;
const isNoticed = (outcome: Outcome): boolean => outcome.verdicts.some(isDoubted);
const verdictsOf = (outcomes: Outcome[]): Verdict[] => outcomes.flatMap((one) => one.verdicts);

const inGroup = (outcomes: Outcome[], group: Group): Outcome[] =>
  outcomes.filter(({ scene }) => scene.group === group);

const byKind = (outcomes: Outcome[]): [string, Outcome[]][] => [
  ...Map.groupBy(outcomes, ({ scene }) => scene.kind),
];

function rateOf<Item>(items: Item[], counts: (item: Item) => boolean): string {
  const count = items.filter(counts).length;

  return `${whole(count)} of ${whole(items.length)} (${((100 * count) / items.length).toFixed(2)}%)`;
}

/** The commonest first. */
function tally(names: string[]): string {
  return [...Map.groupBy(names, (name) => name)]
    .toSorted(([, one], [, other]) => other.length - one.length)
    .map(([name, { length }]) => `${name} ${length}`)
    .join(', ');
}

function honestLines(title: string, outcomes: Outcome[]): string[] {
  const verdicts = verdictsOf(outcomes);
  if (verdicts.length === 0) return [];

  const withdrawn = verdicts.flatMap((verdict) => unique(verdict.withdrawn));

  return [
    `  ${title}: ${rateOf(verdicts, isDoubted)}`,
    ...byKind(outcomes.filter(isNoticed)).map(
      ([kind, ofKind]) => `    ${kind}: ${tally(verdictsOf(ofKind).flatMap(reasonsOf))}`,
    ),
    ...(withdrawn.length > 0
      ? [`    not counted, as later data withdrew them: ${tally(withdrawn)}`]
      : []),
  ];
}

export function figureLines(outcomes: Outcome[]): string[] {
  const falseDays = inGroup(outcomes, 'false');

  const kindLines = byKind(falseDays).map(([kind, days]) => {
    const reasons = days.flatMap((day) => unique(day.verdicts.flatMap(reasonsOf)));

    return `  ${kind.padEnd(50)}${days.filter(isNoticed).length} of ${days.length}  ${tally(reasons)}`;
  });

  return [
    'Honest visits refused or flagged',
    ...HONEST_GROUPS.flatMap(({ group, title }) => honestLines(title, inGroup(outcomes, group))),
    '',
    `False days noticed: ${rateOf(falseDays, isNoticed)}`,
    ...kindLines,
  ];
}

function describeVerdict({ call: { location, store }, reasons }: Verdict, route: Fix[]): string[] {
  const describe = (fix: Fix): string =>
    `±${whole(fix.accuracyMeters)} m, ${distanceMeters(fix, store.pin).toFixed(1)} m from the pin`;

  const usable = route.filter((fix) => fix.accuracyMeters <= DEFAULT_SETTINGS.maxAccuracyMeters);
  const neighbours = [
    usable.findLast((fix) => fix.atMs < location.atMs),
    usable.find((fix) => fix.atMs > location.atMs),
  ].filter(isPresent);

  return [
    `  ${new Date(location.atMs).toISOString().slice(0, 19)}, ${describe(location)}`,
    ...neighbours.map(
      (fix) => `    route at ${whole((fix.atMs - location.atMs) / SECOND_MS)} s: ${describe(fix)}`,
    ),
    ...Object.entries(reasons).map(([reason, sentence]) => `    ${reason}: ${sentence}`),
  ];
}

/** Each honest visit that was doubted, and each false day that was not. */
export function missLines(outcomes: Outcome[]): string[] {
  return outcomes.flatMap((outcome) => {
    const { scene, day, verdicts } = outcome;
    const isFalse = day.truth === 'false';
    if (isNoticed(outcome) === isFalse) return [];

    return [
      `${isFalse ? 'Unseen' : 'Doubted'}: ${scene.kind} (${scene.group}, round ${scene.round + 1})`,
      `  ${day.calls.length} visits, ${day.route.length} points, sync: ${day.sync}; ${day.shape}`,
      ...(isFalse ? verdicts : verdicts.filter(isDoubted)).flatMap((one) =>
        describeVerdict(one, day.route),
      ),
    ];
  });
}

export function missedTargets(outcomes: Outcome[]): string[] {
  const tooDoubted = HONEST_GROUPS.filter(({ group, hasTarget }) => {
    const verdicts = verdictsOf(inGroup(outcomes, group));

    return hasTarget && verdicts.filter(isDoubted).length / verdicts.length >= MAX_DOUBTED_SHARE;
  });
  const unseen = inGroup(outcomes, 'false').filter((day) => !isNoticed(day));

  return [
    ...tooDoubted.map(({ title }) => `1% or more of the honest visits ${title} were doubted.`),
    ...byKind(unseen).map(([kind]) => `A false day passed unseen: ${kind}.`),
  ];
}
