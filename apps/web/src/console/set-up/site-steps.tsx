import { suitsPhones } from '@fieldproof/shared/contracts/site-addresses';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { LANGUAGE_NAMES } from '../../language/follow.ts';
import { SelectField, TextField } from '../../ui/form.tsx';
import { ActionButton } from '../parts/actions.tsx';
import { TimeZoneField } from '../parts/time-zone-field.tsx';
import { useFields } from '../parts/use-fields.ts';
import { joined } from '../parts/words.ts';
import { countryName } from './country-name.ts';
import { saveSettings, SettingDialog } from './setting-dialog.tsx';
import { isDone, Step, type StepProps } from './step.tsx';

const ANY_LANGUAGE = new Intl.DisplayNames(locale(), { type: 'language' });

export function TimeZoneStep({ setup, onChange }: StepProps): VNode {
  const done = isDone(setup, 'timeZone');
  const offered = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const { values, bind } = useFields({ timeZone: done ? setup.site.timeZone : offered });
  const save = (timeZone: string): Promise<void> => saveSettings({ timeZone }).then(onChange);

  const actions = (
    <>
      {!done && (
        <ActionButton variant="primary" act={() => save(offered)}>
          {t('Use {offered}', { offered })}
        </ActionButton>
      )}
      <SettingDialog
        words={done ? t('Change') : t('Choose another')}
        title={done ? t('Change the time zone') : t('Choose another time zone')}
        save={() => save(values.timeZone)}
      >
        <TimeZoneField {...bind('timeZone')} />
      </SettingDialog>
    </>
  );

  return (
    <Step title={t('Time zone')} icon="clock" done={done} actions={actions}>
      <p>
        {done
          ? t('Days and working hours are in {timeZone}.', { timeZone: setup.site.timeZone })
          : t('Choose your time zone. Until then, days and working hours are in {timeZone}.', {
              timeZone: setup.site.timeZone,
            })}
      </p>
    </Step>
  );
}

export function CountryStep({ setup, onChange }: StepProps): VNode {
  const { country, language } = setup.site;
  const done = isDone(setup, 'country');
  const isFixed = setup.fixedByEnvironment.includes('country');
  const { values, bind } = useFields({ country: country ?? '', language });

  const countries = setup.countries
    .map((code) => [code, countryName(code)] as const)
    .sort(([, one], [, other]) => one.localeCompare(other, locale()));

  async function save(): Promise<void> {
    await saveSettings({
      language: values.language,
      ...(!isFixed && { country: values.country || null }),
    });
    onChange();
  }

  const words = done ? t('Change') : t('Choose');

  const actions = (
    <SettingDialog
      words={words}
      title={done ? t('Change the country and language') : t('Choose the country and language')}
      save={save}
    >
      <SelectField
        label={t('Country')}
        hint={isFixed && t('{variable} sets this on the server.', { variable: 'DEFAULT_COUNTRY' })}
        disabled={isFixed}
        options={[['', t('None, or several')], ...countries]}
        {...bind('country')}
      />
      <SelectField
        label={t('Language')}
        hint={t('For people and stores without one.')}
        options={Object.entries({
          [language]: ANY_LANGUAGE.of(language) ?? language,
          ...LANGUAGE_NAMES,
        })}
        {...bind('language')}
      />
    </SettingDialog>
  );

  return (
    <Step title={t('Country and language')} icon="flag" done={done} actions={actions}>
      <p>
        {done
          ? joined(
              country ? countryName(country) : t('None, or several'),
              ANY_LANGUAGE.of(language),
            )
          : t('Choose before you import, so that phone numbers need no country code.')}
      </p>
    </Step>
  );
}

export function AddressStep({ setup, onChange }: StepProps): VNode {
  const { publicUrl } = setup.site;
  const done = isDone(setup, 'publicUrl');
  const isFixed = setup.fixedByEnvironment.includes('publicUrl');
  const offered = suitsPhones(location.origin) ? location.origin : '';
  const { values, bind } = useFields({ address: done ? publicUrl : offered });
  const save = (address: string): Promise<void> =>
    saveSettings({ publicUrl: address }).then(onChange);

  const words = done ? t('Change') : t('Enter');

  const actions = !isFixed && (
    <>
      {!done && offered && (
        <ActionButton variant="primary" act={() => save(offered)}>
          {t('Use {host}', { host: location.host })}
        </ActionButton>
      )}
      <SettingDialog
        words={words}
        title={done ? t('Change the address') : t('Enter the address')}
        save={() => save(values.address)}
      >
        <p>
          {t(
            'Put an HTTPS proxy or tunnel in front of Fieldproof, and open its address on a phone to check it. Links that were already sent keep the old address.',
          )}
        </p>
        <TextField
          required
          type="url"
          label={t('Address')}
          placeholder="https://visits.example.com"
          {...bind('address')}
        />
      </SettingDialog>
    </>
  );

  return (
    <Step title={t('An address that phones can reach')} icon="phone" done={done} actions={actions}>
      <p>
        {done
          ? t('Links lead to {publicUrl}.', { publicUrl })
          : t(
              'Links lead to {publicUrl}, which will not work on a phone: it needs a public address, and HTTPS for GPS.',
              { publicUrl },
            )}{' '}
        {isFixed && t('{variable} sets this on the server.', { variable: 'PUBLIC_URL' })}
      </p>
    </Step>
  );
}
