import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import type { QueuedVisit } from '../../offline/database.ts';
import { formatList } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';

/** What the server said of a visit, or what a manager said after that. */
export type VisitStatus = QueuedVisit['status'] | 'rejected' | 'excused';

export const STATUS_LOOKS = {
  waiting: { tone: 'warn', icon: 'clock', words: t('Waiting') },
  accepted: { tone: 'good', icon: 'check', words: t('Accepted') },
  refused: { tone: 'bad', icon: 'close', words: t('Refused') },
  rejected: { tone: 'bad', icon: 'close', words: t('Rejected') },
  excused: { tone: 'info', icon: 'check', words: t('Excused') },
} as const;

export function StatusBadge({ status }: { status: VisitStatus }): VNode {
  const { tone, icon, words } = STATUS_LOOKS[status];

  return (
    <Badge tone={tone} icon={icon}>
      {words}
    </Badge>
  );
}

/** A copy that an earlier version kept on the phone has no `jointWith`. */
export function companionsOf({ jointWith = [] }: Partial<Pick<Visit, 'jointWith'>>): string {
  return formatList(jointWith.map(({ name }) => name));
}

export function outcomeOf(visit: { shopOpen: boolean; orderPlaced: boolean }): string {
  if (visit.orderPlaced) return t('Order placed');

  return visit.shopOpen ? t('No order') : t('Shop closed');
}
