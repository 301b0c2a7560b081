import type { ProposalKind } from '../proposals.ts';
import { t } from '../words.ts';
import { type Entry, inWords, type Said } from './sentences.ts';
import { dateInWords, listInWords } from './units.ts';

const MAX_STORES_NAMED = 3;

function storesInWords(names: readonly string[]): string {
  const unnamed = names.length - MAX_STORES_NAMED;

  return listInWords(
    unnamed > 0 ? [...names.slice(0, MAX_STORES_NAMED), t('{unnamed} more', { unnamed })] : names,
  );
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

function approvalInWords({ proposalKind, retailerName }: Proposed): string {
  return {
    new_store: t('Your new store {retailerName} was approved.', { retailerName }),
    pin: t('Your pin for {retailerName} was approved.', { retailerName }),
    phone: t('Your new phone number for {retailerName} was approved.', { retailerName }),
    closed: t('Your report that {retailerName} has closed was approved.', { retailerName }),
  }[proposalKind];
}

function rejectionInWords({ proposalKind, retailerName }: Proposed): string {
  return {
    new_store: t('Your new store {retailerName} was not approved.', { retailerName }),
    pin: t('Your pin for {retailerName} was not approved.', { retailerName }),
    phone: t('Your new phone number for {retailerName} was not approved.', { retailerName }),
    closed: t('Your report that {retailerName} has closed was not approved.', { retailerName }),
  }[proposalKind];
}

/** What a person is told of a manager's decision. The reason is also the notification's `kind`. */
export const NOTICES = {
  rejection: {
    title: () => t('Rejected in review'),
    says: ({ date, visitIds, retailerNames, notes }: Rejected) =>
      withNotes(
        t(
          '{count, plural, =1 {Your visit to {retailerNames} on {date} was rejected.} other {{count} of your visits on {date} were rejected, at {retailerNames}.}}',
          {
            count: visitIds.length,
            date: dateInWords(date),
            retailerNames: storesInWords(retailerNames),
          },
        ),
        notes,
      ),
  },
  rejection_withdrawn: {
    title: () => t('Rejection taken back'),
    says: ({ date }: { date: string }) =>
      t('None of your visits on {date} is rejected any more.', { date: dateInWords(date) }),
  },
  excuse: {
    title: () => t('Attempt excused'),
    says: ({ date, retailerName, notes }: Excused) =>
      withNotes(
        t('Your refused attempt at {retailerName} on {date} was excused.', {
          retailerName,
          date: dateInWords(date),
        }),
        notes,
      ),
  },
  proposal_approved: {
    title: () => t('Proposal approved'),
    says: (proposed: Proposed) => withNotes(approvalInWords(proposed), proposed.notes),
  },
  proposal_rejected: {
    title: () => t('Proposal not approved'),
    says: (proposed: Proposed) => withNotes(rejectionInWords(proposed), proposed.notes),
  },
  not_started: {
    title: () => t('Not started yet'),
    says: ({ names }: { date: string; userIds: readonly string[]; names: readonly string[] }) =>
      t('Not started on today’s plan: {names}.', { names: listInWords(names) }),
  },
} satisfies Record<string, Entry & { title: () => string }>;

export type Notice = Said<typeof NOTICES>;

/** A reminder keeps the text that an admin's template gave it. A notice is worded when read. */
export function notificationInWords(stored: { notice: Notice | null; text: string | null }): {
  title: string;
  text: string;
} {
  const { notice, text } = stored;

  return notice
    ? { title: NOTICES[notice.reason].title(), text: inWords(NOTICES, notice) }
    : { title: t('Follow-up due'), text: text ?? '' };
}
