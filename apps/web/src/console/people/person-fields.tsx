import type { NewUser, Role, User } from '@fieldproof/shared/contracts/people';
import { RETAILER_TEXTS } from '@fieldproof/shared/contracts/retailer-fields';
import type { VNode } from 'preact';
import { shownAddress } from '../../ui/address.ts';
import { SelectField, TextField } from '../../ui/form.tsx';
import { blankToNull } from '../parts/edits.ts';
import { TimeZoneField } from '../parts/time-zone-field.tsx';
import type { Fields } from '../parts/use-fields.ts';
import { optionsOf } from '../parts/words.ts';
import { PersonField } from '../picker/person-field.tsx';
import { ROLE_WORDS } from './section.ts';

type Details = 'code' | 'language' | 'phone' | 'timeZone' | 'managerEmail' | 'zone' | 'region';

export type PersonDraft = Record<'name' | 'email' | Details, string> & { role: Role };

const ROLE_HINTS: Record<Role, string> = {
  rep: 'Logs visits, and sees their own.',
  manager: 'Also sees and reviews their team’s work.',
  support: 'Reads everything, and needs no GPS to log a visit.',
  admin: 'Runs everything.',
};

const LANGUAGES: Record<string, string> = {
  '': 'The organisation’s',
  en: 'English',
  es: 'Spanish',
  'pt-BR': 'Brazilian Portuguese',
  id: 'Indonesian',
  hi: 'Hindi',
};

/** The API and imports take any language, so a stored one is always on offer. */
export function languagesWith(stored: string | null | undefined): Record<string, string> {
  return stored ? { ...LANGUAGES, [stored]: LANGUAGES[stored] ?? stored } : LANGUAGES;
}

export function personDraftOf(user?: User): PersonDraft {
  return {
    name: user?.name ?? '',
    email: shownAddress(user?.email ?? null) ?? '',
    code: user?.code ?? '',
    language: user?.language ?? '',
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
    email: blankToNull(draft.email),
    code: blankToNull(draft.code),
    language: blankToNull(draft.language),
    phone: blankToNull(draft.phone),
    timeZone: blankToNull(draft.timeZone),
    managerEmail: blankToNull(draft.managerEmail),
    zone: blankToNull(draft.zone),
    region: blankToNull(draft.region),
  };
}

interface PersonFieldsProps {
  fields: Fields<PersonDraft>;
  /** None for a new person. */
  stored?: User;
}

export function PersonFields({ fields: { bind, values }, stored }: PersonFieldsProps): VNode {
  return (
    <div class="columns field-pairs">
      <TextField required label="Name" autocomplete="off" {...bind('name')} />
      <SelectField
        label="Role"
        hint={ROLE_HINTS[values.role]}
        options={optionsOf(ROLE_WORDS)}
        {...bind('role')}
      />
      <TextField
        required={!values.phone.trim() && !values.code.trim()}
        type="email"
        label="Email"
        hint="Optional with a phone or a code."
        autocomplete="off"
        {...bind('email')}
      />
      <TextField type="tel" label="Phone" hint="For reminders and signing in." {...bind('phone')} />
      <TextField label="Employee code" autocomplete="off" {...bind('code')} />
      <PersonField label="Manager" {...bind('managerEmail')} />
      <TextField label="Zone" maxLength={RETAILER_TEXTS.zone.maxLength} {...bind('zone')} />
      <TextField label="Region" maxLength={RETAILER_TEXTS.region.maxLength} {...bind('region')} />
      <SelectField
        label="Language"
        options={optionsOf(languagesWith(stored?.language))}
        {...bind('language')}
      />
      <TimeZoneField placeholder="The organisation’s" {...bind('timeZone')} />
    </div>
  );
}
