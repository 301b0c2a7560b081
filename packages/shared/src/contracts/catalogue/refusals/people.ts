import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

export const PEOPLE_REFUSALS = {
  email_taken: {
    status: 409,
    says: () => t('Another user has this email. Edit that user instead.'),
  },
  'code_taken.employee': {
    status: 409,
    says: ({ name, code }: { name: string; code: string }) =>
      t('{name} has the employee code {code}. Edit that user, or choose another code.', {
        name,
        code,
      }),
  },
  'invalid_request.no_way_to_name': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} is required, unless the person has a phone or a code.', { field }),
  },
  'self_lockout.change': {
    status: 422,
    says: () => t('You cannot deactivate or demote yourself. Ask another admin.'),
  },
  'self_lockout.erase': {
    status: 422,
    says: () => t('You cannot erase yourself. Ask another admin.'),
  },
  not_a_person: {
    status: 422,
    says: () =>
      t('This user stands for ADMIN_TOKEN and the command line. Create an admin, and use that.'),
  },
  link_invalid: {
    status: 401,
    says: () =>
      t('This sign-in link has been used or has expired. Ask your administrator for a new one.'),
  },
  email_mismatch: {
    status: 422,
    says: () => t('confirmEmail is not this user’s email. Check that you have the right person.'),
  },
  visits_unsettled: {
    status: 409,
    says: () =>
      t('Their latest visits have not reached the evidence log yet. Try again in a moment.'),
  },
  person_unavailable: {
    status: 422,
    says: ({ field }: Field) =>
      t('{field} names nobody who is active. Choose someone else, or activate them first.', {
        field,
      }),
  },
  'successor_invalid.same_person': {
    status: 422,
    says: () => t('toUserId is the person who hands over. Choose who takes their place.'),
  },
  'successor_invalid.not_a_manager': {
    status: 422,
    says: ({ name }: { name: string }) =>
      t('{name} cannot take over a manager’s work. Give them the role manager first.', { name }),
  },
} satisfies RefusalEntries;
