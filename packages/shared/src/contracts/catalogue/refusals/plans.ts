import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

export const PLAN_REFUSALS = {
  'invalid_request.plan_schedule': {
    status: 400,
    says: ({ field }: Field) =>
      t(
        '{field} does not fit. Give either date, or from and weekdays with at most one of weeksOfMonth and everyWeeks.',
        { field },
      ),
  },
  'invalid_request.plan_store_twice': {
    status: 400,
    says: ({ field }: Field) => t('{field} names a store twice.', { field }),
  },
  'invalid_request.days_off_scope': {
    status: 400,
    says: ({ field }: Field) =>
      t(
        '{field} does not fit. Give repId, with any other person as standInId, or an area, or neither.',
        { field },
      ),
  },
  'not_found.plan_store': {
    status: 404,
    says: ({ field, retailerId }: Field & { retailerId: string }) =>
      t('{field} names {retailerId}, which is no store.', { field, retailerId }),
  },
  'not_found.area': {
    status: 404,
    says: () => t('No store and no person is in that area. Check its spelling.'),
  },
  'not_found.planned_call': {
    status: 404,
    says: () => t('That store is not on your plan for that day, or the day has not begun.'),
  },
  'forbidden.not_your_team': {
    status: 403,
    says: () => t('A manager plans only for their own people.'),
  },
  'forbidden.holiday': {
    status: 403,
    says: () => t('Only an admin gives days off to everyone, or to an area that others manage.'),
  },
  'wrong_author.skip': {
    status: 403,
    says: () => t('Someone else skipped this call. It can be sent once they sign in again.'),
  },
} satisfies RefusalEntries;
