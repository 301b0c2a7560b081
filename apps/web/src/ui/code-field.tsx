import { toAsciiDigits } from '@fieldproof/shared/contracts/digits';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Field } from './form.tsx';

interface CodeFieldProps {
  label: string;
  hint?: string;
  error?: string | undefined;
  value: string;
  /** Takes the focus when it appears. */
  isNext?: boolean;
  /** Lets the phone offer a code that was texted to this very phone. */
  isOwnCode?: boolean;
  onChange: (typed: string) => void;
}

export function CodeField(props: CodeFieldProps): VNode {
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (props.isNext) input.current?.focus();
  }, []);

  return (
    <Field label={props.label} hint={props.hint} error={props.error}>
      {(control) => (
        <input
          {...control}
          ref={input}
          class="code-input"
          dir="ltr"
          type="text"
          inputMode="numeric"
          autocomplete={props.isOwnCode ? 'one-time-code' : 'off'}
          placeholder="······"
          value={props.value}
          onInput={(event) => props.onChange(toAsciiDigits(event.currentTarget.value))}
        />
      )}
    </Field>
  );
}
