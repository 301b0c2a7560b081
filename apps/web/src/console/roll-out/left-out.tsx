import type { RollOutLink } from '@fieldproof/shared/contracts/roll-outs';
import type { VNode } from 'preact';
import { count } from '../../ui/format.ts';
import type { Campaign } from './campaign.ts';

const NAMES_SHOWN = 50;

/** Who gets no link, under each reason. */
export function LeftOut({ campaign, links }: { campaign: Campaign; links: RollOutLink[] }): VNode {
  const namesByReason = new Map<string, string[]>();

  for (const { name, problem } of links) {
    if (!problem) continue;

    const names = namesByReason.get(problem.detail) ?? [];
    names.push(name);
    namesByReason.set(problem.detail, names);
  }

  return (
    <>
      {[...namesByReason].map(([reason, names]) => (
        <details key={reason} class="left-out">
          <summary>
            <strong>{count(names.length, campaign.one, campaign.many)} left out.</strong> {reason}
          </summary>
          <p>
            {names.slice(0, NAMES_SHOWN).join(', ')}
            {names.length > NAMES_SHOWN && `, and ${count(names.length - NAMES_SHOWN, 'other')}`}
          </p>
        </details>
      ))}
    </>
  );
}
