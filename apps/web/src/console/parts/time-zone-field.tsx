import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { Field } from '../../ui/form.tsx';

const ZONE_OPTIONS = Intl.supportedValuesOf('timeZone').map((zone) => (
  <option key={zone} value={zone} />
));

interface TimeZoneFieldProps {
  value: string;
  onChange: (zone: string) => void;
  placeholder?: string;
  hint?: string;
}

/** Typed, with suggestions: a browser's own list lacks some names that the server takes. */
export function TimeZoneField({ value, onChange, placeholder, hint }: TimeZoneFieldProps): VNode {
  const listId = useId();

  return (
    <Field label={t('Time zone')} hint={hint}>
      {(control) => (
        <>
          <input
            {...control}
            list={listId}
            value={value}
            placeholder={placeholder}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
          <datalist id={listId}>{ZONE_OPTIONS}</datalist>
        </>
      )}
    </Field>
  );
}
