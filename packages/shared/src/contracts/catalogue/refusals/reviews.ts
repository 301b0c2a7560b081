import { t } from '../../words.ts';
import type { RefusalEntries } from './entry.ts';

export const REVIEW_REFUSALS = {
  'not_found.visits': {
    status: 404,
    says: ({ visitIds }: { visitIds: readonly string[] }) =>
      t('Nothing was changed, because you can open no visit with the id {visitIds}.', {
        visitIds: visitIds.join(', '),
      }),
  },
} satisfies RefusalEntries;
