import { formatOf } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren } from 'preact';

type Value = ComponentChildren | ((inside: ComponentChildren) => ComponentChildren);

/** `t` for a sentence with elements in it. A function makes the element of a `<tag>` in the sentence. */
export function rich(english: string, values: Record<string, Value>): ComponentChildren {
  return formatOf(english, true).format(values);
}
