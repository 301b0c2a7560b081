import type { RollOutLink } from '@fieldproof/shared/contracts/roll-outs';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { listed } from '../parts/words.ts';
import type { Campaign } from './campaign.ts';

const NAMES_SHOWN = 50;

/** Who gets no link, under each reason. */
export function LeftOut({ campaign, links }: { campaign: Campaign; links: RollOutLink[] }): VNode {
  const namesByReason = new Map<string, string[]>();

  for (const { name, problem } of links) {
    if (!problem) continue;

    const reason = problem.message ?? problem.detail;
    const names = namesByReason.get(reason) ?? [];
    names.push(name);
    namesByReason.set(reason, names);
  }

  return (
    <>
      {[...namesByReason].map(([reason, names]) => (
        <details key={reason} class="left-out">
          <summary>
            <strong>{campaign.leftOut(names.length)}</strong> {reason}
          </summary>
          <p>
            {names.length > NAMES_SHOWN
              ? t('{names}, and {count, plural, one {# other} other {# others}}', {
                  names: listed(names.slice(0, NAMES_SHOWN)),
                  count: names.length - NAMES_SHOWN,
                })
              : listed(names)}
          </p>
        </details>
      ))}
    </>
  );
}
