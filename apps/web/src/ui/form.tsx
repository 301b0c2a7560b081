import { toAsciiDigits } from '@fieldproof/shared/contracts/digits';
import type { ComponentChildren, LooseInputHTMLAttributes, VNode } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { type Control, faultOf } from './validity.ts';

/** Checking it makes each `Field` at fault say why, and the first of them takes the focus. */
export function Form(props: { onSubmit: () => void; children: ComponentChildren }): VNode {
  return (
    <form
      class="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();

        const form = event.currentTarget;

        if (form.checkValidity()) props.onSubmit();
        else form.querySelector<Control>(':is(input, select, textarea):invalid')?.focus();
      }}
    >
      {props.children}
    </form>
  );
}

interface FieldProps {
  label: string;
  hint?: ComponentChildren;
  error?: string | undefined;
}

interface ControlProps {
  id: string;
  'aria-describedby': string | undefined;
  'aria-invalid': boolean;
}

/** Ties a label, a hint and an error to any control. */
export function Field(props: FieldProps & { children: (control: ControlProps) => VNode }): VNode {
  const id = useId();
  const atFault = useRef<Control>(null);
  const [fault, setFault] = useState<string>();
  const error = fault ?? props.error;
  const note = error ?? props.hint;

  function check(): void {
    const found = atFault.current ? faultOf(atFault.current) : undefined;

    if (!found) atFault.current = null;
    setFault(found);
  }

  // A value may also be mended by a button, which is no input.
  useEffect(check);

  return (
    <div
      class="field"
      onInput={check}
      onInvalidCapture={(event) => {
        atFault.current = event.target as Control;
        check();
      }}
    >
      <label for={id}>{props.label}</label>
      {props.children({
        id,
        'aria-describedby': note ? `${id}-note` : undefined,
        'aria-invalid': Boolean(error),
      })}
      {note && (
        <p id={`${id}-note`} class={error ? 'field-error' : 'field-hint'}>
          {note}
        </p>
      )}
    </div>
  );
}

interface Valued<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

type InputAttributes = Omit<
  LooseInputHTMLAttributes,
  'value' | 'onChange' | 'label' | 'type' | 'role' | 'list'
>;

interface TextFieldProps extends FieldProps, Valued<string>, InputAttributes {
  type?:
    | 'text'
    | 'search'
    | 'email'
    | 'tel'
    | 'url'
    | 'number'
    | 'date'
    | 'time'
    | 'datetime-local';
}

export function TextField(props: TextFieldProps): VNode {
  const { label, hint, error, onChange, type = 'text', ...attributes } = props;

  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => (
        <input
          dir={type === 'text' || type === 'search' ? 'auto' : undefined}
          {...control}
          {...attributes}

          // Preact types each kind of input apart; these all take the attributes of text.
          type={type as 'text'}
          onInput={({ currentTarget: { value } }) =>
            onChange(type === 'tel' ? toAsciiDigits(value) : value)
          }
        />
      )}
    </Field>
  );
}

interface TextAreaProps extends FieldProps, Valued<string> {
  rows?: number;
  maxLength?: number;
  placeholder?: string;
  required?: boolean;
}

export function TextArea({ label, hint, error, onChange, ...attributes }: TextAreaProps): VNode {
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => (
        <textarea
          rows={3}
          dir="auto"
          {...control}
          {...attributes}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

/** Value and words. */
type Options<Value> = readonly (readonly [Value, string])[];

export function SelectField<Value extends string>(
  props: FieldProps & Valued<Value> & { options: Options<Value>; disabled?: boolean },
): VNode {
  return (
    <Field label={props.label} hint={props.hint} error={props.error}>
      {(control) => (
        <select
          {...control}
          value={props.value}
          disabled={props.disabled}
          onChange={(event) => props.onChange(event.currentTarget.value as Value)}
        >
          {props.options.map(([value, words]) => (
            <option key={value} value={value}>
              {words}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Checkbox(props: Valued<boolean> & { label: string; hint?: string }): VNode {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={props.value}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <span>
        {props.label}
        {props.hint && <small>{props.hint}</small>}
      </span>
    </label>
  );
}

interface ChoiceProps<Value> {
  label: string;
  /** Keeps the label for screen readers alone. */
  hideLabel?: boolean;
  options: Options<Value>;
  value: Value | undefined;
  onChange: (value: Value) => void;
}

/** A few options side by side. They are radio buttons underneath. */
export function Choice<Value extends string | boolean>(props: ChoiceProps<Value>): VNode {
  const name = useId();

  return (
    <fieldset class="choice">
      <legend class={props.hideLabel ? 'visually-hidden' : undefined}>{props.label}</legend>
      <div>
        {props.options.map(([value, words]) => (
          <label key={words}>
            <input
              type="radio"
              name={name}
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            {words}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
