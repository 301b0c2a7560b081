import type { LastNotes } from '@fieldproof/shared/contracts/forms';
import type { User } from '@fieldproof/shared/contracts/people';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import type { VNode } from 'preact';
import { databaseOf } from '../../offline/database.ts';
import { useKept } from '../../offline/use-offline.ts';
import { formatDateTime } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';

const keyOf = (storeId: string): string => `/v1/retailers/${storeId}/notes`;

/** So that the next visit shows them even if it, too, is made with no signal. */
export async function keepNotes(
  user: User,
  { retailerId, capturedAt, notes = null, productsRequired = null }: NewVisit,
): Promise<void> {
  const url = keyOf(retailerId);
  const data: LastNotes = { last: { capturedAt, repName: user.name, notes, productsRequired } };

  await (await databaseOf(user.id)).put('kept', { url, data }, url);
}

export function LastVisitNotes({ storeId }: { storeId: string }): VNode | null {
  const last = useKept<LastNotes>(keyOf(storeId)).data?.last;
  if (!last || (!last.notes && !last.productsRequired)) return null;

  return (
    <Notice
      tone="neutral"
      icon="message"
      title={`Last visit: ${formatDateTime(last.capturedAt)}, ${last.repName}`}
    >
      {last.notes && <p>{last.notes}</p>}
      {last.productsRequired && <p>Products required: {last.productsRequired}</p>}
    </Notice>
  );
}
