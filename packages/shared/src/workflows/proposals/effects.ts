import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { users } from '../../base/db/schema/people.ts';
import { type ProposalRow, proposals } from '../../base/db/schema/proposals.ts';
import { only } from '../../base/kernel/lists.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { saveOne } from '../../directory/retailers/edit.ts';
import { findRetailer } from '../../directory/retailers/find.ts';
import { type Author, saveRetailers } from '../../directory/retailers/save.ts';
import type { RetailerEdit } from '../../directory/retailers/values.ts';
import { settleProposals } from '../../field/proposals/settle.ts';
import { may } from '../../org/access/permissions.ts';
import { readNames } from '../../org/people/names.ts';
import { closeStore } from '../handover/close-store.ts';

/** A new store joins the area and the team of whoever found it, and so reaches their phone. */
async function placementOf(db: Db, finderId: string): Promise<RetailerEdit> {
  const finder = only(await db.select().from(users).where(eq(users.id, finderId)));
  const manager = (await readNames(db, [finder.managerId])).ofAny(finder.managerId);
  const area = { zone: finder.zone, region: finder.region };

  if (!finder.active || may(finder, 'readEverything')) {
    return { ...area, managerEmail: manager?.email };
  }

  return may(finder, 'overseeOthers')
    ? { ...area, managerEmail: finder.email, managerName: finder.name }
    : {
        ...area,
        repEmail: finder.email,
        repName: finder.name,
        managerEmail: manager?.email,
        managerName: manager?.name,
      };
}

/** Makes the stores that these propose, and gives each proposal its store's id. */
export async function createStores(db: Db, rows: ProposalRow[], author: Author): Promise<void> {
  for (const row of rows.filter(({ kind }) => kind === 'new_store')) {
    const { id, name, phone, formattedAddress, location, proposedBy } = row;

    const edit: RetailerEdit = {
      ...(await placementOf(db, proposedBy)),
      name: name ?? undefined,
      phone,
      formattedAddress,
      latitude: location.latitude,
      longitude: location.longitude,
    };

    // Its name and its fix were checked when it was proposed.
    const saved = await saveOne(db, edit, undefined, author);
    if (!saved.ok) throw new Error(`A proposed store was refused: ${saved.refusal.detail}`);

    await db.update(proposals).set({ retailerId: saved.value.id }).where(eq(proposals.id, id));
  }
}

/** Gives stores their new phones, and then closes those that have shut. */
export async function changeStores(
  unit: UnitOfWork,
  rows: ProposalRow[],
  author: Author,
): Promise<void> {
  const { db } = unit;

  for (const { retailerId, phone } of rows.filter(({ kind }) => kind === 'phone')) {
    const found = await findRetailer(db, retailerId ?? '');
    if (!found.ok || !phone) continue;

    const before = found.value;
    const saysTheSame = and(eq(proposals.retailerId, before.id), isPhone(proposals.phone, phone));

    if (before.phone !== phone) {
      await saveRetailers(db, [{ before, after: { ...before, phone } }], author);
    }

    await settleProposals(unit, and(eq(proposals.kind, 'phone'), saysTheSame), {
      status: 'approved',
      decidedAt: author.changedAt,
    });
  }

  for (const { retailerId } of rows.filter(({ kind }) => kind === 'closed')) {
    const found = await findRetailer(db, retailerId ?? '');

    if (found.ok) await closeStore(unit, found.value, author);
  }
}
