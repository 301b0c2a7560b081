import type { NewUser, Role, User } from '@fieldproof/shared/contracts/people';
import type { VNode } from 'preact';
import { SelectField, TextField } from '../../ui/form.tsx';
import { blankToNull } from '../parts/edits.ts';
import { TimeZoneField } from '../parts/time-zone-field.tsx';
import type { Fields } from '../parts/use-fields.ts';
import { optionsOf } from '../parts/words.ts';
import { ROLE_WORDS } from './section.ts';

type Details = 'phone' | 'timeZone' | 'managerEmail' | 'zone' | 'region';

export type PersonDraft = Record<'name' | 'email' | Details, string> & { role: Role };

const ROLE_HINTS: Record<Role, string> = {
  rep: 'Logs visits, and sees their own.',
  manager: 'Also sees and reviews their team’s work.',
  support: 'Reads everything, and needs no GPS to log a visit.',
  admin: 'Runs everything.',
};

export function personDraftOf(user?: User): PersonDraft {
  return {
    name: user?.name ?? '',
    email: user?.email ?? '',
    role: user?.role ?? 'rep',
    phone: user?.phone ?? '',
    timeZone: user?.timeZone ?? '',
    managerEmail: user?.managerEmail ?? '',
    zone: user?.zone ?? '',
    region: user?.region ?? '',
  };
}

export function personBodyOf(draft: PersonDraft): NewUser {
  return {
    ...draft,
    phone: blankToNull(draft.phone),
    timeZone: blankToNull(draft.timeZone),
    managerEmail: blankToNull(draft.managerEmail),
    zone: blankToNull(draft.zone),
    region: blankToNull(draft.region),
  };
}

export function PersonFields({ fields: { bind, values } }: { fields: Fields<PersonDraft> }): VNode {
  return (
    <div class="columns field-pairs">
      <TextField required label="Name" autocomplete="off" {...bind('name')} />
      <TextField required type="email" label="Email" autocomplete="off" {...bind('email')} />
      <SelectField
        label="Role"
        hint={ROLE_HINTS[values.role]}
        options={optionsOf(ROLE_WORDS)}
        {...bind('role')}
      />
      <TextField type="tel" label="Phone" hint="For reminders and signing in." {...bind('phone')} />
      <TextField type="email" label="Manager’s email" {...bind('managerEmail')} />
      <TimeZoneField placeholder="The organisation’s" {...bind('timeZone')} />
      <TextField label="Zone" {...bind('zone')} />
      <TextField label="Region" {...bind('region')} />
    </div>
  );
}
