import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import { anyOf } from '../../base/db/sets.ts';
import { parseEmail } from '../../base/kernel/email.ts';
import { isPresent } from '../../base/kernel/lists.ts';
import {
  findingFor,
  type StoredProblem,
} from '../../contracts/catalogue/import-problems-stored.ts';
import { openAddressBook } from '../../org/people/address-book.ts';
import { inDirectory } from '../retailers/save.ts';
import { type AccountSave, saveAccounts } from '../staff/accounts.ts';
import { excerpt } from './cells.ts';
import { headersByField, missingColumn, requireColumns } from './column-faults.ts';
import { userHeaders } from './header-names.ts';
import type { ImportContext, Importer, Loaded, Loader, Outcome, Progress } from './importer.ts';
import { findUserMatches } from './user-matches.ts';
import { UserPlanner } from './user-plan.ts';
import { readUserRow, type UserReader } from './user-row.ts';

/** A row whose manager's code was nobody's yet when it loaded. */
interface AwaitedManager {
  rowNumber: number;
  userId: string;
  managerCode: string;
  storedManagerId?: string | null;
  outcome: Outcome;
}

function outcomeOf({ before, after }: AccountSave): Outcome {
  if (!before?.hasAccount) return 'created';

  return isDeepStrictEqual(before, after) ? 'unchanged' : 'updated';
}

async function setManagers(db: Db, managerIds: Map<string, string>, now: Date): Promise<void> {
  const people = await db
    .select()
    .from(users)
    .where(anyOf(users.id, [...managerIds.keys()]));

  await saveAccounts(
    db,
    people.map((before) => ({
      before,
      after: { ...before, managerId: managerIds.get(before.id) ?? null, updatedAt: now },
    })),
  );
}

function hasUnreadEmail(row: UserReader): boolean {
  const read = Object.values(row.table.columns);

  return row.table.headers.some(
    (_, index) => !read.includes(index) && parseEmail(row.cellAt(index)) !== null,
  );
}

function begin(context: ImportContext<'users'>): Loader<'users'> {
  const { deps, table, mapping, dryRun, area, startedBy } = context;
  const dialling = { ...area, country: area.country ?? context.defaultCountry };
  const planner = new UserPlanner(startedBy);
  const awaited: AwaitedManager[] = [];

  async function load(db: Db, rows: UserReader[]): Promise<Loaded[]> {
    const now = deps.clock.now();
    const drafts = rows.map((row) => readUserRow(row, dialling));
    const matches = await findUserMatches(db, drafts.filter(isPresent));
    const book = await openAddressBook(
      db,
      drafts.map((draft) => draft?.managerEmail),
      now,
    );

    const saves = drafts.map((draft) => draft && planner.plan(draft, matches, now));
    const changes: AccountSave[] = [];

    const loaded = drafts.map((draft, index): Loaded => {
      const save = saves[index];
      if (!draft || !save) return { outcome: 'refused' };

      const { row, details, email, managerEmail, managerCode } = draft;
      const { before, after } = save;
      const managerId = planner.managerOf(draft, matches, book);
      if (managerId !== undefined) after.managerId = managerId;

      const outcome = outcomeOf(save);
      if (outcome !== 'unchanged') changes.push({ before, after: { ...after, updatedAt: now } });

      if (managerCode && managerId === undefined) {
        const storedManagerId = after.managerId;
        awaited.push({
          rowNumber: row.number,
          userId: after.id,
          managerCode,
          storedManagerId,
          outcome,
        });
      }

      return { outcome, values: { email, ...details, managerEmail, managerCode } };
    });

    if (!dryRun) {
      await book.keep(changes.map(({ after }) => after.managerId));
      await saveAccounts(db, changes);
    }

    return loaded;
  }

  async function setAwaitedManagers(): Promise<Progress> {
    const column = headersByField(table)['managerCode'] ?? null;
    const managerIds = new Map<string, string>();
    const problems: StoredProblem[] = [];
    let updated = 0;

    for (const { rowNumber, userId, managerCode, storedManagerId, outcome } of awaited) {
      const managerId = planner.idOfCode(managerCode);

      if (!managerId) {
        const finding = findingFor('manager_unknown', { text: excerpt(managerCode) });
        problems.push({ row: rowNumber, column, severity: 'warning', ...finding });
      } else if (managerId !== storedManagerId) {
        managerIds.set(userId, managerId);
        if (outcome === 'unchanged') updated += 1;
      }
    }

    if (!dryRun && managerIds.size > 0) {
      await inDirectory(deps, ({ db }) => setManagers(db, managerIds, deps.clock.now()));
    }

    return { tally: { updated, unchanged: -updated }, problems };
  }

  return {
    firstPass(row) {
      if (table.columns.email !== undefined || mapping.has('email')) return;

      // Loading these people without their emails would make each of them twice.
      if (hasUnreadEmail(row)) throw missingColumn(table, 'email');
    },

    check() {
      const { email, code, phone, firstName, lastName } = table.columns;
      if ((email ?? code ?? phone) !== undefined) return;

      requireColumns(table, (firstName ?? lastName) === undefined ? ['email', 'name'] : ['email']);
    },

    load: (rows) => (dryRun ? load(deps.db, rows) : inDirectory(deps, ({ db }) => load(db, rows))),
    finish: setAwaitedManagers,
  };
}

/** Rows match by email, else by employee code, else by phone. A new user with no role is a rep. */
export const userImporter: Importer<'users'> = {
  kind: 'users',
  headerNames: userHeaders,
  exactFields: ['code', 'managerCode', 'language'],
  begin,
};
