import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useAction } from '../../api/use-action.ts';
import { navigate } from '../../shell/router.tsx';
import { useUser } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { Button } from '../../ui/button.tsx';
import { formatDate } from '../../ui/format.ts';
import { ErrorNotice } from '../../ui/notice.tsx';
import { decisionsMade, undo } from './decisions.ts';
import { hrefOf } from './moving-on.ts';
import { useKeys } from './use-keys.ts';

function decisionInWords({ review, retailer: { name } }: Visit, count: number): string {
  return review.status === 'approved'
    ? t('Approved {count, plural, =1 {{name}} one {# visit} other {# visits}}', { count, name })
    : t('Rejected {count, plural, =1 {{name}} one {# visit} other {# visits}}', { count, name });
}

/** Says what was decided last, on whichever day, and takes it back. */
export function LastDecision({ onUndone }: { onUndone?: () => void }): VNode | null {
  const { email } = useUser();
  const visits = useShared(decisionsMade).findLast(([one]) => one?.review.reviewedBy === email);
  const first = visits?.[0];

  const takeBack = useAction(async () => {
    if (!first) return;

    await undo(visits);

    const href = hrefOf({ repId: first.repId, date: first.localDate });

    if (href === location.pathname + location.search) onUndone?.();
    else navigate(href);
  });

  useKeys({ u: takeBack.run });

  if (!first) return null;

  return (
    <>
      <div class="last-decision">
        <span role="status">
          <strong>{decisionInWords(first, visits.length)}</strong> · <bdi>{first.repName}</bdi>,{' '}
          {formatDate(first.localDate)}
        </span>
        <Button size="small" busy={takeBack.busy} onClick={takeBack.run}>
          {t('Undo')}
        </Button>
      </div>
      <ErrorNotice error={takeBack.error} />
    </>
  );
}
