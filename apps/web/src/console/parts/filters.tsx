import type { ActivityReport } from '@fieldproof/shared/contracts/reports';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { type Query, withQuery } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Field, SelectField, TextField } from '../../ui/form.tsx';
import { addDays, formatDate } from '../../ui/format.ts';
import { PersonPicker } from '../picker/person-picker.tsx';
import { useFilter } from './filter-bar.tsx';
import { useToday } from './viewer.ts';
import { optionsOf } from './words.ts';

export { FilterBar } from './filter-bar.tsx';

const TYPING_PAUSE_MS = 300;
const SUGGESTION_DAYS = 30;

/** Each filter keeps its value in the address bar, under the name that the API gives it. */
interface FilterProps {
  name: string;
  label: string;
}

/** A box's own text, which follows the filter when that changes from outside. */
function useTyped(value: string): [string, (text: string) => void] {
  const [typed, setTyped] = useState(value);

  useEffect(() => setTyped(value), [value]);
  return [typed, setTyped];
}

interface SelectFilterProps extends FilterProps {
  /** The words for no value. */
  unset: string;
  options: Record<string, string>;
}

export function SelectFilter({ name, label, unset, options }: SelectFilterProps): VNode {
  const [value, setValue] = useFilter(name, (chosen) => `${label}: ${options[chosen] ?? chosen}`);

  return (
    <SelectField
      label={label}
      options={[['', unset], ...optionsOf(options)]}
      value={value}
      onChange={setValue}
    />
  );
}

/** Filters as the person types. */
export function SearchFilter({ label }: { label: string }): VNode {
  const [value, setValue] = useFilter('q', () => '');
  const [typed, setTyped] = useTyped(value);

  useEffect(() => {
    if (typed === value) return undefined;

    const timer = window.setTimeout(() => setValue(typed), TYPING_PAUSE_MS);
    return () => window.clearTimeout(timer);
  }, [typed]);

  return (
    <div class="filter-wide">
      <TextField type="search" label={label} value={typed} onChange={setTyped} />
    </div>
  );
}

interface ExactFilterProps extends FilterProps {
  type?: 'tel' | 'number' | 'date';
  /** What applies while the filter is not set. */
  fallback?: string;
  /** Suggests those of this kind that had visits lately. */
  suggest?: 'territory' | 'region' | 'zone';
}

/** Filters once the value is whole: half of one would be refused, or match nothing. */
export function ExactFilter(props: ExactFilterProps): VNode {
  const { name, label, type = 'text', fallback = '', suggest } = props;
  const [value, setValue] = useFilter(
    name,
    (text) => `${label}: ${type === 'date' && Date.parse(text) ? formatDate(text) : text}`,
    fallback,
  );
  const [typed, setTyped] = useTyped(value || fallback);
  const [wasFocused, setFocused] = useState(false);
  const listId = useId();
  const today = useToday();

  const recent = useResource<ActivityReport>(
    suggest && wasFocused ? '/v1/reports/activity' : null,
    { groupBy: suggest, from: addDays(today, -SUGGESTION_DAYS), to: today },
  );
  const suggestions = new Set(recent.data?.data.map((row) => row.group));

  return (
    <Field label={label}>
      {(control) => (
        <>
          <input
            {...control}
            type={type as 'text'}
            list={suggest && listId}
            placeholder={t('Any')}
            autocomplete="off"
            value={typed}
            onFocus={() => setFocused(true)}
            onInput={(event) => setTyped(event.currentTarget.value)}
            onChange={({ currentTarget: box }) => box.checkValidity() && setValue(box.value.trim())}
          />
          <datalist id={listId}>
            {[...suggestions].map((area) => area && <option key={area} value={area} />)}
          </datalist>
        </>
      )}
    </Field>
  );
}

export function PersonFilter({ name, label }: FilterProps): VNode {
  const [email, setEmail] = useFilter(name, (chosen) => `${label}: ${chosen}`);

  return <PersonPicker label={label} placeholder={t('Anyone')} value={email} onChange={setEmail} />;
}

export function PeriodFilters({ from, to }: { from?: string; to?: string }): VNode {
  return (
    <>
      <ExactFilter name="from" label={t('From')} type="date" fallback={from} />
      <ExactFilter name="to" label={t('To')} type="date" fallback={to} />
    </>
  );
}

/** Whose work, and where. */
export function TeamFilters(): VNode {
  return (
    <>
      <PersonFilter name="repEmail" label={t('Rep')} />
      <ExactFilter name="territory" label={t('Territory')} suggest="territory" />
      <ExactFilter name="region" label={t('Region')} suggest="region" />
      <ExactFilter name="zone" label={t('Zone')} suggest="zone" />
    </>
  );
}

interface ExportProps {
  path: string;
  query?: Query;
  format?: 'csv' | 'geojson' | 'gpx';
}

const FORMAT_NAMES = { csv: t('Export CSV'), geojson: 'GeoJSON', gpx: 'GPX' };

/** Downloads all that matches the filters, not only the rows on show. */
export function ExportButton({ path, query, format = 'csv' }: ExportProps): VNode {
  return (
    <LinkButton icon="download" download="" href={withQuery(path, { ...query, format })}>
      {FORMAT_NAMES[format]}
    </LinkButton>
  );
}
