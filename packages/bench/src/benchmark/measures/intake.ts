import { type Figure, rateFigure, whole } from '../figures.ts';
import type { Rate } from '../load.ts';
import type { Yardsticks } from './yardsticks.ts';

export function measureIntake(intake: Rate, { oneInsert, plainBuild }: Yardsticks): Figure[] {
  const yardsticks = [oneInsert, plainBuild].map(({ name, perSecond, p99Ms }) => ({
    measure: `Yardstick: ${name}`,
    result: `${whole(perSecond)}/s, p99 ${whole(p99Ms)} ms`,
  }));

  return [
    ...yardsticks,
    rateFigure('Single visits, API alone', intake, 0.8, oneInsert),
    {
      measure: 'Their p99',
      result: `${whole(intake.p99Ms)} ms`,
      target: `one INSERT’s ${whole(oneInsert.p99Ms)} ms`,
      isMet: intake.p99Ms <= oneInsert.p99Ms,
    },
  ];
}
