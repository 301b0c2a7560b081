import type { VNode } from 'preact';
import type { QueuedVisit } from '../../offline/database.ts';
import { Badge } from '../../ui/notice.tsx';

export const STATUS_LOOKS = {
  waiting: { tone: 'warn', icon: 'clock', words: 'Waiting' },
  accepted: { tone: 'good', icon: 'check', words: 'Accepted' },
  refused: { tone: 'bad', icon: 'close', words: 'Refused' },
} as const;

export function StatusBadge({ status }: { status: QueuedVisit['status'] }): VNode {
  const { tone, icon, words } = STATUS_LOOKS[status];

  return (
    <Badge tone={tone} icon={icon}>
      {words}
    </Badge>
  );
}

export function outcomeOf(visit: { shopOpen: boolean; orderPlaced: boolean }): string {
  if (visit.orderPlaced) return 'Order placed';

  return visit.shopOpen ? 'No order' : 'Shop closed';
}
