import { t } from '@fieldproof/shared/contracts/words';
import { type Column, Titled } from '../parts/table.tsx';
import { Time } from '../parts/time.tsx';
import { joined } from '../parts/words.ts';
import type { Submission } from './wording.ts';

/** Where, who and when. Times are the store's own. */
export function submissionColumns(section: string): Column<Submission>[] {
  return [
    {
      header: t('Store'),
      cell: ({ id, retailer }) => (
        <Titled
          title={retailer.name}
          detail={joined(retailer.code, retailer.territory)}
          href={`${section}/${id}`}
        />
      ),
    },
    { header: t('Rep'), cell: (row) => row.repName },
    {
      header: t('Time at the store'),
      cell: (row) => <Time at={row.capturedAt} timeZone={row.retailer.timeZone} />,
    },
  ];
}
