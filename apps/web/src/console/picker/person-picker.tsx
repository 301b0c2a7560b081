import { t } from '@fieldproof/shared/contracts/words';
import './picker.css';
import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Field } from '../../ui/form.tsx';
import { Icon } from '../../ui/icon.tsx';
import { CandidateList } from './candidate-list.tsx';
import {
  type CandidateRules,
  type Picked,
  typedAddress,
  useCandidates,
  useNameAt,
} from './use-candidates.ts';

const MAX_SEARCH_LENGTH = 320;
const NOT_PICKED = t('Choose someone from the list.');

interface PersonPickerProps extends CandidateRules {
  label: string;
  hint?: string;
  placeholder?: string;
  required?: boolean;
  /** The person's address, by which the API and links name them. Empty for nobody. */
  value: string;
  onChange: (email: string, person: Picked | null) => void;
  /** Whom the record names, which saves looking them up. */
  known?: Picked | null;
}

/** A combobox that finds a person by name, employee code or email, and shows their name. */
export function PersonPicker(props: PersonPickerProps): VNode {
  const { label, hint, placeholder = t('Name, code or email'), required, value, onChange } = props;
  const box = useRef<HTMLInputElement>(null);
  const listId = useId();
  const [picked, setPicked] = useState<Picked | null>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const [isOpen, setOpen] = useState(false);
  const [activeIndex, setActiveIndex] = useState(-1);

  const name = useNameAt(value, [picked, props.known]);
  const { candidates, isCurrent, note } = useCandidates(isOpen ? (typed ?? '') : null, props);
  const active = isCurrent ? candidates[activeIndex] : undefined;

  // Half a name must not be saved as nobody.
  useLayoutEffect(() => box.current?.setCustomValidity(typed ? NOT_PICKED : ''), [typed]);
  useLayoutEffect(() => setTyped(null), [value]);

  function close(): void {
    setOpen(false);
    setActiveIndex(-1);
  }

  function revert(): void {
    setTyped(null);
    close();
  }

  function pick(person: Picked | null): void {
    setPicked(person);
    revert();
    if ((person?.email ?? '') !== value) onChange(person?.email ?? '', person);
  }

  /** An emptied box and a whole address need no choice from the list. */
  function leave(): void {
    const address = typedAddress(typed ?? '');
    const listed = candidates.find(({ email }) => email === address?.email);

    if (typed?.trim() === '') pick(null);
    else if (address && (listed || props.takesNewAddress)) pick(listed ?? address);
    else if (box.current?.form) close();
    else revert();
  }

  function move(step: 1 | -1): void {
    const size = Math.max(candidates.length, 1);

    setOpen(true);
    setActiveIndex((index) => (Math.max(index, step === 1 ? -1 : 0) + step + size) % size);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;

    if (event.key === 'ArrowDown') move(1);
    else if (event.key === 'ArrowUp') move(-1);
    else if (event.key === 'Escape' && (isOpen || typed !== null)) revert();
    else if (event.key !== 'Enter' || !isOpen) return;
    else if (active) pick(active);
    else if (!typed?.trim() || typedAddress(typed)) leave();

    event.preventDefault();
  }

  return (
    <Field label={label} hint={hint} error={typed && !isOpen ? NOT_PICKED : undefined}>
      {(control) => (
        <div class="picker">
          <input
            {...control}
            ref={box}
            type="text"
            role="combobox"
            aria-autocomplete="list"
            aria-expanded={isOpen}
            aria-controls={isOpen ? listId : undefined}
            aria-activedescendant={active && `${listId}-${activeIndex}`}
            autocomplete="off"
            spellcheck={false}
            maxLength={MAX_SEARCH_LENGTH}
            required={required}
            placeholder={placeholder}
            value={typed ?? name}
            onFocus={({ currentTarget }) => currentTarget.select()}
            onClick={() => setOpen(true)}
            onInput={({ currentTarget }) => {
              setTyped(currentTarget.value);
              setOpen(true);
              setActiveIndex(currentTarget.value.trim() ? 0 : -1);
            }}
            onKeyDown={onKeyDown}
            onBlur={leave}
          />
          {value && (
            <button
              type="button"
              aria-label={t('Clear {label}', { label })}
              onClick={() => {
                pick(null);
                box.current?.focus();
              }}
            >
              <Icon name="close" />
            </button>
          )}
          {isOpen && (
            <CandidateList
              id={listId}
              candidates={candidates}
              activeIndex={active ? activeIndex : -1}
              note={note}
              onPick={pick}
            />
          )}
        </div>
      )}
    </Field>
  );
}
