import type { MessageRow } from '../../base/db/schema/messages.ts';
import type { Refusal } from '../../base/kernel/result.ts';

/** A person or a store that a roll-out is for. */
export interface Recipient {
  id: string;
  name: string;
  code: string | null;
  phone: string | null;
  language: string | null;
  /** These two get a store's card to the right counter. */
  address?: string | null;
  repName?: string | null;
  /** Why they can have no link at all. */
  refusal?: Refusal;
  /** Why they can have none by text, for a reason that only their kind has. */
  refusalToText?: Refusal;
  /** The live link that they hold, and the text that carries it. */
  link: { text: Pick<MessageRow, 'id' | 'status' | 'createdAt'> | null } | null;
}

/** Stands for an id that the caller may learn nothing about. */
export function refusedRecipient(id: string, refusal: Refusal): Recipient {
  return { id, name: '', code: null, phone: null, language: null, link: null, refusal };
}

/** A link whose text failed or was stopped is in nobody's hands. */
export function isReached({ link }: Recipient): boolean {
  return link !== null && link.text?.status !== 'failed' && link.text?.status !== 'cancelled';
}
