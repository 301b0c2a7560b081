import type { ReviewDay } from '@fieldproof/shared/contracts/review-queue';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import { useState } from 'preact/hooks';
import { type Action, useAction } from '../../api/use-action.ts';
import { decide, type Decision, isWaiting, undo } from './decisions.ts';
import { moveOnFrom } from './moving-on.ts';

export interface DayReview {
  /** As they are after what was decided here. */
  visits: Visit[];
  /** The index of the visit that the keys act on. */
  chosen: number;
  choose: (index: number) => void;
  note: string;
  setNote: (note: string) => void;
  change: Action<[Visit[], Decision | 'undo']>;
}

/** Once nothing of the day is left waiting, it opens the next. */
export function useDayReview(day: ReviewDay, onMove: (index: number) => void): DayReview {
  const [changed, setChanged] = useState({ of: day, visits: day.visits });
  const { visits } = changed.of === day ? changed : day;
  const [chosen, choose] = useState(Math.max(0, visits.findIndex(isWaiting)));
  const [note, setNote] = useState('');

  const change = useAction(async (some: Visit[], decision: Decision | 'undo') => {
    if (some.length === 0) return;

    const answers = await (decision === 'undo' ? undo(some) : decide(some, decision, note));
    const after = visits.map((visit) => answers.find(({ id }) => id === visit.id) ?? visit);

    setChanged({ of: day, visits: after });
    if (decision === 'undo') return;

    const next = after.findIndex((visit, index) => index > chosen && isWaiting(visit));

    setNote('');
    if (after.some(isWaiting)) onMove(next >= 0 ? next : after.findIndex(isWaiting));
    else if (some.some(isWaiting)) await moveOnFrom(day);
  });

  return { visits, chosen, choose, note, setNote, change };
}
