import { t } from '../../words.ts';
import { shortDate } from '../units.ts';
import type { Field, RefusalEntries } from './entry.ts';

export const REPORT_REFUSALS = {
  report_too_large: {
    status: 422,
    says: ({ maxRows }: { maxRows: number }) =>
      t('This report has over {maxRows} rows. Ask for fewer days, or for one area.', { maxRows }),
  },
  'invalid_request.period_too_long': {
    status: 400,
    says: ({ field, maxDays, to }: Field & { maxDays: number; to: string }) =>
      t('{field} must lie within the {maxDays} days that end on {to}.', {
        field,
        maxDays,
        to: shortDate(to),
      }),
  },
  'invalid_request.period_backwards': {
    status: 400,
    says: ({ field }: Field) => t('{field} must not be after `to`.', { field }),
  },
} satisfies RefusalEntries;
