import type { LastNotes } from '@fieldproof/shared/contracts/forms';
import type { User } from '@fieldproof/shared/contracts/people';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { databaseOf } from '../../offline/database.ts';
import { notesPathOf, putNotes } from '../../offline/notes-copy.ts';
import { useKept } from '../../offline/use-offline.ts';
import { formatDateTime } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';

/** So that the next visit shows them even if it, too, is made with no signal. */
export async function keepNotes(
  user: User,
  { retailerId, capturedAt, notes = null, productsRequired = null }: NewVisit,
): Promise<void> {
  const data: LastNotes = { last: { capturedAt, repName: user.name, notes, productsRequired } };

  await putNotes(await databaseOf(user.id), retailerId, data);
}

export function LastVisitNotes({ storeId }: { storeId: string }): VNode | null {
  const last = useKept<LastNotes>(notesPathOf(storeId)).data?.last;
  if (!last || (!last.notes && !last.productsRequired)) return null;

  return (
    <Notice
      tone="neutral"
      icon="message"
      title={t('Last visit: {capturedAt}, {repName}', {
        capturedAt: formatDateTime(last.capturedAt),
        repName: last.repName,
      })}
    >
      {last.notes && <p dir="auto">{last.notes}</p>}
      {last.productsRequired && (
        <p>
          {t('Products required: {productsRequired}', { productsRequired: last.productsRequired })}
        </p>
      )}
    </Notice>
  );
}
