import type { ComponentProps, VNode } from 'preact';
import { PersonPicker } from './person-picker.tsx';

type PersonFieldProps = Omit<ComponentProps<typeof PersonPicker>, 'accepts' | 'takesNewAddress'>;

/** Names someone on a record: anyone who has not left, with an account or not yet. */
export function PersonField(props: PersonFieldProps): VNode {
  return <PersonPicker takesNewAddress accepts={(person) => person.active} {...props} />;
}
