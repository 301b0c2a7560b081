import type { Page } from '@fieldproof/shared/contracts/pages';
import type { Colleague } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
import { useRef } from 'preact/hooks';
import { useResource } from '../../api/use-resource.ts';
import { shownAddress } from '../../ui/address.ts';
import { useAfterPause } from '../../ui/use-after-pause.ts';
import { joined } from '../parts/words.ts';
import { ROLE_WORDS } from '../people/section.ts';

const PATH = '/v1/people';
const MAX_CANDIDATES = 50;
const WHOLE_ADDRESS = /^[^\s@]+@[^\s@]+\.[^\s@.]{2,}$/;

export interface Picked {
  /** None for an address that was typed. */
  id?: string;
  name: string;
  email: string;
}

export interface Candidate extends Picked {
  /** What tells two people of one name apart. */
  detail: string;
}

export interface CandidateRules {
  /** By default everyone is offered, deactivated or not. */
  accepts?: (person: Colleague) => boolean;
  /** Also takes the address of someone who has no account yet. */
  takesNewAddress?: boolean;
}

interface Candidates {
  candidates: Candidate[];
  /** False while they still answer an earlier text. */
  isCurrent: boolean;
  note: string | undefined;
}

export function typedAddress(text: string): Picked | undefined {
  const email = text.trim().toLowerCase();

  return WHOLE_ADDRESS.test(email) ? { name: email, email } : undefined;
}

function candidateOf({ id, name, email, code, role, active }: Colleague): Candidate {
  const standing =
    role === null
      ? t('No account yet')
      : active
        ? ROLE_WORDS[role as keyof typeof ROLE_WORDS]
        : t('Deactivated');

  return { id, name, email, detail: joined(standing, code, name !== email && shownAddress(email)) };
}

/** Who matches a text. Null asks for nobody. */
export function useCandidates(text: string | null, rules: CandidateRules): Candidates {
  const q = text?.trim() ?? '';
  const isAsked = useAfterPause(q) === q && text !== null;
  const found = useResource<Page<Colleague>>(isAsked ? PATH : null, { q, limit: MAX_CANDIDATES });

  // The last answer stays up while the next is on its way, so that the list does not flicker.
  const last = useRef<Page<Colleague>>(undefined);
  last.current = text === null || found.error ? undefined : (found.data ?? last.current);

  const people = last.current?.data ?? [];
  const candidates = people.filter((person) => rules.accepts?.(person) ?? true).map(candidateOf);
  const address = rules.takesNewAddress && found.data && typedAddress(q);

  if (address && !people.some(({ email }) => email === address.email)) {
    candidates.push({ ...address, detail: t('Use this address. It has no account yet.') });
  }

  function noteOf(): string | undefined {
    if (found.error) return found.error.message;
    if (last.current?.pagination.hasNextPage) return t('Type more to find others.');
    if (candidates.length > 0) return undefined;
    if (!found.data) return t('Searching…');

    return rules.takesNewAddress
      ? t('Nobody matches. A whole email will do.')
      : t('Nobody matches.');
  }

  return { candidates, isCurrent: Boolean(found.data), note: noteOf() };
}

/** What to call the person at an address. It is looked up unless they are among the `known`. */
export function useNameAt(email: string, known: (Picked | null | undefined)[]): string {
  const name = known.find((person) => person?.email === email)?.name;
  const found = useResource<Page<Colleague>>(email && !name ? PATH : null, { email });

  if (!found.data && !found.error) return name ?? '';

  return found.data?.data[0]?.name ?? shownAddress(email) ?? t('Unknown person');
}
