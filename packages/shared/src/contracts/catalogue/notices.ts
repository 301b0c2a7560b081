import type { ProposalKind } from '../proposals.ts';
import { type Entry, inEnglish, type Said } from './sentences.ts';

const MAX_STORES_NAMED = 3;

const list = (names: readonly string[]): string => new Intl.ListFormat('en-GB').format(names);

function dateInWords(date: string): string {
  return new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

function storesInWords(names: readonly string[]): string {
  const unnamed = names.length - MAX_STORES_NAMED;

  return list(unnamed > 0 ? [...names.slice(0, MAX_STORES_NAMED), `${unnamed} more`] : names);
}

function withNotes(sentence: string, notes: readonly string[]): string {
  return [sentence, ...notes.map((note) => `“${note}”`)].join(' ');
}

type Rejected = {
  date: string;
  visitIds: readonly string[];
  retailerNames: readonly string[];
  notes: readonly string[];
};

type Excused = { date: string; attemptId: string; retailerName: string; notes: readonly string[] };

type Proposed = {
  proposalId: string;
  proposalKind: ProposalKind;
  retailerName: string;
  notes: readonly string[];
};

function proposalInWords({ proposalKind, retailerName }: Proposed): string {
  return {
    new_store: `Your new store ${retailerName}`,
    pin: `Your pin for ${retailerName}`,
    phone: `Your new phone number for ${retailerName}`,
    closed: `Your report that ${retailerName} has closed`,
  }[proposalKind];
}

/** What a person is told of a manager's decision. The reason is also the notification's `kind`. */
export const NOTICES = {
  rejection: {
    title: 'Rejected in review',
    says: ({ date, visitIds, retailerNames, notes }: Rejected) =>
      withNotes(
        visitIds.length === 1
          ? `Your visit to ${storesInWords(retailerNames)} on ${dateInWords(date)} was rejected.`
          : `${visitIds.length} of your visits on ${dateInWords(date)} were rejected, at ${storesInWords(retailerNames)}.`,
        notes,
      ),
  },
  rejection_withdrawn: {
    title: 'Rejection taken back',
    says: ({ date }: { date: string }) =>
      `None of your visits on ${dateInWords(date)} is rejected any more.`,
  },
  excuse: {
    title: 'Attempt excused',
    says: ({ date, retailerName, notes }: Excused) =>
      withNotes(
        `Your refused attempt at ${retailerName} on ${dateInWords(date)} was excused.`,
        notes,
      ),
  },
  proposal_approved: {
    title: 'Proposal approved',
    says: (proposed: Proposed) =>
      withNotes(`${proposalInWords(proposed)} was approved.`, proposed.notes),
  },
  proposal_rejected: {
    title: 'Proposal not approved',
    says: (proposed: Proposed) =>
      withNotes(`${proposalInWords(proposed)} was not approved.`, proposed.notes),
  },
  not_started: {
    title: 'Not started yet',
    says: ({ names }: { date: string; userIds: readonly string[]; names: readonly string[] }) =>
      `Not started on today’s plan: ${list(names)}.`,
  },
} satisfies Record<string, Entry & { title: string }>;

export type Notice = Said<typeof NOTICES>;

/** A reminder keeps the text that an admin's template gave it. A notice is worded when read. */
export function notificationInEnglish(stored: { notice: Notice | null; text: string | null }): {
  title: string;
  text: string;
} {
  const { notice, text } = stored;

  return notice
    ? { title: NOTICES[notice.reason].title, text: inEnglish(NOTICES, notice) }
    : { title: 'Follow-up due', text: text ?? '' };
}
