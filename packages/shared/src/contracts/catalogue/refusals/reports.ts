import type { Field, RefusalEntries } from './entry.ts';

export const REPORT_REFUSALS = {
  report_too_large: {
    status: 422,
    says: ({ maxRows }: { maxRows: number }) =>
      `This report has over ${maxRows} rows. Ask for fewer days, or for one area.`,
  },
  'invalid_request.period_too_long': {
    status: 400,
    says: ({ field, maxDays, to }: Field & { maxDays: number; to: string }) =>
      `${field} must lie within the ${maxDays} days that end on ${to}.`,
  },
  'invalid_request.period_backwards': {
    status: 400,
    says: ({ field }: Field) => `${field} must not be after \`to\`.`,
  },
} satisfies RefusalEntries;
