import type { RollOutLink } from '@fieldproof/shared/contracts/roll-outs';
import { t } from '@fieldproof/shared/contracts/words';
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
            <strong>
              {t('{count} left out.', { count: count(names.length, campaign.one, campaign.many) })}
            </strong>{' '}
            {reason}
          </summary>
          <p>
            {names.slice(0, NAMES_SHOWN).join(', ')}
            {names.length > NAMES_SHOWN &&
              t(', and {value, plural, one {# other} other {# others}}', {
                value: names.length - NAMES_SHOWN,
              })}
          </p>
        </details>
      ))}
    </>
  );
}
