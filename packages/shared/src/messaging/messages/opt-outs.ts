import { and, sql } from 'drizzle-orm';
import { readPage } from '../../base/db/pages.ts';
import { isPhone } from '../../base/db/phones.ts';
import { type OptOutRow, optOuts } from '../../base/db/schema/messages.ts';
import type { Deps } from '../../base/deps.ts';
import { only } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { readTypedPhone } from '../../base/settings/site.ts';
import type { Page } from '../../contracts/pages.ts';
import type { OptOut, OptOutBody, OptOutsQuery } from '../../contracts/replies.ts';

function present(row: OptOutRow): OptOut {
  return { ...row, createdAt: row.createdAt.toISOString() };
}

export async function listOptOuts(deps: Deps, query: OptOutsQuery): Promise<Result<Page<OptOut>>> {
  const phone = query.phone ? await readTypedPhone(deps, 'phone', query.phone) : undefined;
  if (phone && !phone.ok) return phone;

  return readPage(query, {
    by: [optOuts.createdAt, optOuts.phone],
    order: 'desc',
    keyOf: (row: OptOutRow) => [row.createdAt, row.phone],
    present,

    fetch: ({ after, orderBy, limit }) =>
      deps.db
        .select()
        .from(optOuts)
        .where(and(after, phone && isPhone(optOuts.phone, phone.value)))
        .orderBy(...orderBy)
        .limit(limit),
  });
}

/** A number that is listed already keeps its source and date, which are the record of consent. */
export async function addOptOut(deps: Deps, body: OptOutBody): Promise<Result<OptOut>> {
  const phone = await readTypedPhone(deps, 'phone', body.phone);
  if (!phone.ok) return phone;

  const [listed] = await deps.db.select().from(optOuts).where(isPhone(optOuts.phone, phone.value));

  const rows = await deps.db
    .insert(optOuts)
    .values({
      phone: listed?.phone ?? phone.value,
      source: 'admin',
      note: body.note,
      createdAt: deps.clock.now(),
    })
    .onConflictDoUpdate({ target: optOuts.phone, set: { note: body.note ?? sql`${optOuts.note}` } })
    .returning();

  return ok(present(only(rows)));
}

export async function removeOptOut(deps: Deps, typed: string): Promise<Result<null>> {
  const phone = await readTypedPhone(deps, 'phone', typed);
  if (!phone.ok) return phone;

  const [removed] = await deps.db
    .delete(optOuts)
    .where(isPhone(optOuts.phone, phone.value))
    .returning();

  return removed ? ok(null) : refuse(notFound('opt-out'));
}
