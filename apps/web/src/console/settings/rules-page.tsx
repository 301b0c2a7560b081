import type { Settings } from '@fieldproof/shared/contracts/settings';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api, toApiError } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { knownSettings } from '../../shell/session.ts';
import { Checkbox, SelectField, TextField } from '../../ui/form.tsx';
import { Card } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { EditForm } from '../parts/edit-form.tsx';
import { changesFrom } from '../parts/edits.ts';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { TimeZoneField } from '../parts/time-zone-field.tsx';
import { useFields } from '../parts/use-fields.ts';
import { useIsAdmin } from '../parts/viewer.ts';
import { optionsOf } from '../parts/words.ts';
import { PHOTO_PROOF_WORDS } from '../visits/wording.ts';
import { FlagSwitches } from './flag-switches.tsx';
import { SETTINGS } from './section.ts';

type NumberName = {
  [Name in keyof Settings]: Settings[Name] extends number ? Name : never;
}[keyof Settings];

const NUMBERS: Record<NumberName, [label: string, hint: string]> = {
  defaultRadiusMeters: [t('Default radius (m)'), t('For stores without a fence of their own.')],
  maxAccuracyMeters: [t('Worst GPS accuracy (m)'), t('A coarser fix is refused.')],
  maxFixAgeSeconds: [t('Oldest GPS fix (s)'), t('At the moment when the code is typed.')],
  maxOfflineHours: [t('Longest time offline (h)'), t('A visit that syncs later is refused.')],
  codeTtlSeconds: [t('A code lasts (s)'), t('From 5 to 600.')],
  codeMaxAttempts: [t('Wrong guesses'), t('Then the code is locked.')],
  authenticatorDriftSeconds: [
    t('A shop’s clock may be off by (s)'),
    t('For authenticator codes. From 30 to 600.'),
  ],
  codesPerPhonePerDay: [t('Codes to one phone a day'), t('Spares the shopkeeper.')],
  codesPerDay: [t('Codes in all a day'), t('Caps the SMS bill.')],
  spotCheckPercent: [
    t('Spot checks (%)'),
    t('Of photo visits to open shops. The store is texted: did this person come?'),
  ],
  retentionDays: [
    t('Keep for (days)'),
    t('Older GPS points, photos, codes and message texts are removed.'),
  ],
  historyDays: [
    t('Keep history for (days)'),
    t('Older refused attempts leave the reports. Records of messages and unsent pushes go too.'),
  ],
};

const NUMBER_NAMES = Object.keys(NUMBERS) as NumberName[];

/** Numbers are text while they are being typed. */
type Draft = Omit<Settings, NumberName> & Record<NumberName, string>;

function mapNumbers<Value>(convert: (name: NumberName) => Value): Record<NumberName, Value> {
  const entries = NUMBER_NAMES.map((name) => [name, convert(name)]);

  return Object.fromEntries(entries) as Record<NumberName, Value>;
}

/** The API names a field as its callers know it, and here it is known by its label. */
function rethrowInWords(thrown: unknown): never {
  const { problem } = toApiError(thrown);
  const { field, keyword, limit } = problem.params ?? {};
  const name = NUMBER_NAMES.find((candidate) => candidate === field);
  if (!name) throw thrown;

  const values = { label: NUMBERS[name][0], limit: Number(limit) };

  if (keyword === 'maximum')
    throw new Error(t('“{label}” must be at most {limit, number}.', values));
  if (keyword === 'minimum')
    throw new Error(t('“{label}” must be at least {limit, number}.', values));
  if (problem.reason === 'invalid_request.type')
    throw new Error(t('“{label}” must be a whole number.', values));

  throw thrown;
}

function RulesForm({ stored, onSaved }: { stored: Settings; onSaved: () => void }): VNode {
  const fields = useFields<Draft>({ ...stored, ...mapNumbers((name) => String(stored[name])) });
  const { values, bind, set } = fields;

  async function save(): Promise<void> {
    const edited = { ...values, ...mapNumbers((name) => Number(values[name])) };
    const changes = changesFrom(stored, edited);

    knownSettings.set(await api.patch<Settings>('/v1/settings', changes).catch(rethrowInWords));
    toast(t('Settings saved'));
    onSaved();
  }

  const numberField = (name: NumberName): VNode => {
    const [label, hint] = NUMBERS[name];

    return (
      <TextField
        required
        type="number"
        step="any"
        min={name === 'spotCheckPercent' ? 0 : 1}
        label={label}
        hint={hint}
        {...bind(name)}
      />
    );
  };

  const hourField = (end: 'start' | 'end', label: string): VNode => (
    <TextField
      required
      type="time"
      label={label}
      value={values.workingHours[end]}
      onChange={(time) => set({ workingHours: { ...values.workingHours, [end]: time } })}
    />
  );

  return (
    <EditForm fields={fields} submit={t('Save changes')} act={save}>
      <fieldset class="plain-fieldset columns settings-cards" disabled={!useIsAdmin()}>
        <div class="stack">
          <Card title={t('Proof of place')}>
            <div class="columns field-pairs">
              {numberField('defaultRadiusMeters')}
              {numberField('maxAccuracyMeters')}
              {numberField('maxFixAgeSeconds')}
              {numberField('maxOfflineHours')}
            </div>
          </Card>
          <Card title={t('Store codes')}>
            <div class="columns field-pairs">
              {numberField('codeTtlSeconds')}
              {numberField('codeMaxAttempts')}
              {numberField('codesPerPhonePerDay')}
              {numberField('codesPerDay')}
            </div>
            {numberField('authenticatorDriftSeconds')}
            <Checkbox
              label={t('A closed shop needs a code too')}
              hint={t('If not, it is accepted on GPS alone, and flagged.')}
              {...bind('closedShopNeedsCode')}
            />
            <Checkbox label={t('Delete a code once it is used')} {...bind('deleteCodeAfterUse')} />
          </Card>
        </div>
        <div class="stack">
          <Card title={t('Proof without a code')}>
            <SelectField
              label={t('A photo may stand in for the code')}
              hint={t('With a fix inside the fence. Such visits are counted apart.')}
              options={optionsOf(PHOTO_PROOF_WORDS)}
              {...bind('photoProof')}
            />
            {numberField('spotCheckPercent')}
          </Card>

          <Card title={t('The working day')}>
            <TimeZoneField hint={t('For people without one of their own.')} {...bind('timeZone')} />
            <div class="columns field-pairs">
              {hourField('start', t('Working hours from'))}
              {hourField('end', t('Until'))}
            </div>
            <small>
              {values.workingHours.end < values.workingHours.start
                ? t(
                    'These hours run overnight. Trackers record within them, and a visit outside them is flagged.',
                  )
                : t('Trackers record within them, and a visit outside them is flagged.')}
            </small>
            <TextField
              type="time"
              label={t('Tell managers who has not started at')}
              hint={t('It names people who have a plan that day. Leave it empty for no notice.')}
              value={values.notStartedNoticeTime ?? ''}
              onChange={(time) => set({ notStartedNoticeTime: time || null })}
            />
          </Card>
          <Card title={t('Follow-ups')}>
            <TextField
              required
              type="time"
              label={t('Remind at')}
              hint={t('In the store’s time zone.')}
              {...bind('reminderTime')}
            />
            <Checkbox
              label={t('A later visit cancels the reminder')}
              {...bind('laterVisitCancelsFollowUp')}
            />
          </Card>
          <Card title={t('Privacy')}>
            {numberField('retentionDays')}
            {numberField('historyDays')}
          </Card>
        </div>
        <div class="split-across">
          <FlagSwitches {...bind('disabledFlags')} />
        </div>
      </fieldset>
    </EditForm>
  );
}

export function RulesPage(): VNode {
  const settings = useResource<Settings>('/v1/settings');

  return (
    <TabbedPage section={SETTINGS}>
      <Loaded resource={settings}>
        {(stored) => <RulesForm stored={stored} onSaved={settings.reload} />}
      </Loaded>
    </TabbedPage>
  );
}
