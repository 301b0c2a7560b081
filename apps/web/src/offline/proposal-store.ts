import type { Problem } from '@fieldproof/shared/contracts/primitives';
import type { NewProposal, ProposalStatus } from '@fieldproof/shared/contracts/proposals';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

export interface KeptProposal {
  proposal: NewProposal;
  storeName: string;
  /** `waiting` and `refused` ones are on this phone alone. */
  status: 'waiting' | 'refused' | ProposalStatus;
  /** When it was made, or when this phone heard of its decision. */
  changedAtMs: number;
  problem?: Problem;
  decidedByName?: string;
  decisionNote?: string | null;
}

interface Schema extends DBSchema {
  proposals: { key: string; value: KeptProposal };
}

/**
 * One database a person. It is apart from their visits, since a new table there would lock out a
 * page of the earlier app that is still open.
 */
async function withProposals<Answer>(
  userId: string,
  act: (database: IDBPDatabase<Schema>) => Promise<Answer>,
): Promise<Answer> {
  const database = await openDB<Schema>(`fieldproof-proposals-${userId}`, 1, {
    upgrade: (created) => void created.createObjectStore('proposals', { keyPath: 'proposal.id' }),
  });

  return act(database).finally(() => database.close());
}

/** Newest first. */
export async function readProposals(userId: string): Promise<KeptProposal[]> {
  const all = await withProposals(userId, (database) => database.getAll('proposals'));

  return all.sort((one, other) => other.changedAtMs - one.changedAtMs);
}

export function keepProposal(userId: string, kept: KeptProposal): Promise<void> {
  return withProposals(userId, async (database) => {
    const { store, done } = database.transaction('proposals', 'readwrite', {
      durability: 'strict',
    });

    await Promise.all([store.put(kept), done]);
  });
}

export function dropProposal(userId: string, id: string): Promise<void> {
  return withProposals(userId, (database) => database.delete('proposals', id));
}

/** For signing out. What the server does not have yet stays for the next sign-in. */
export async function forgetSentProposals(userId: string): Promise<void> {
  for (const { proposal, status } of await readProposals(userId)) {
    if (status !== 'waiting' && status !== 'refused') await dropProposal(userId, proposal.id);
  }
}
