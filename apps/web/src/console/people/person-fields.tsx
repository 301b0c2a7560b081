import type { NewUser, Role, User } from '@fieldproof/shared/contracts/people';
import { RETAILER_TEXTS } from '@fieldproof/shared/contracts/retailer-fields';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { LANGUAGE_NAMES } from '../../language/follow.ts';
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
  rep: t('Logs visits, and sees their own.'),
  manager: t('Also sees and reviews their team’s work.'),
  support: t('Reads everything, and needs no GPS to log a visit.'),
  admin: t('Runs everything.'),
};

const LANGUAGES: Record<string, string> = { '': t('The organisation’s'), ...LANGUAGE_NAMES };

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
      <TextField required label={t('Name')} autocomplete="off" {...bind('name')} />
      <SelectField
        label={t('Role')}
        hint={ROLE_HINTS[values.role]}
        options={optionsOf(ROLE_WORDS)}
        {...bind('role')}
      />
      <TextField
        required={!values.phone.trim() && !values.code.trim()}
        type="email"
        label={t('Email')}
        hint={t('Optional with a phone or a code.')}
        autocomplete="off"
        {...bind('email')}
      />
      <TextField
        type="tel"
        label={t('Phone')}
        hint={t('For reminders and signing in.')}
        {...bind('phone')}
      />
      <TextField label={t('Employee code')} autocomplete="off" {...bind('code')} />
      <PersonField label={t('Manager')} {...bind('managerEmail')} />
      <TextField label={t('Zone')} maxLength={RETAILER_TEXTS.zone.maxLength} {...bind('zone')} />
      <TextField
        label={t('Region')}
        maxLength={RETAILER_TEXTS.region.maxLength}
        {...bind('region')}
      />
      <SelectField
        label={t('Language')}
        options={optionsOf(languagesWith(stored?.language))}
        {...bind('language')}
      />
      <TimeZoneField placeholder={t('The organisation’s')} {...bind('timeZone')} />
    </div>
  );
}
