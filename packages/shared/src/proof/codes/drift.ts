import { sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { authenticators } from '../../base/db/schema/authenticators.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import { stepAt } from './authenticator.ts';

/** A store that has long used texted codes is not searched to its beginning. */
const LATEST_VISITS = 200;

const LastCode = Type.Object({ id: Type.String(), step: Type.Integer(), atMs: Type.Number() });

export interface Drift {
  /** Positive when the shop's clock is ahead. */
  steps: number;
  measuredAt: Date;
}

/** For each authenticator of these stores, by its id: what the last visit that it proved shows. */
export async function readDrifts(db: Db, retailerIds: string[]): Promise<Map<string, Drift>> {
  const rows = await queryRows(
    db,
    LastCode,
    sql`
    select ${authenticators.id}, code_step as step,
      round(date_part('epoch', captured_at) * 1000) as "atMs"
    from ${authenticators}, lateral (
      select * from (
        select authenticator_id, code_step, captured_at from ${visits}
        where retailer_id = ${authenticators.retailerId}
        order by captured_at desc limit ${LATEST_VISITS}) latest
      where authenticator_id = ${authenticators.id} and code_step is not null
      order by captured_at desc limit 1) last
    where ${anyOf(authenticators.retailerId, retailerIds)}`,
  );

  return new Map(
    rows.map(({ id, step, atMs }) => {
      const measuredAt = new Date(atMs);

      return [id, { steps: step - stepAt(measuredAt), measuredAt }];
    }),
  );
}
