import { sql } from 'drizzle-orm';
import { visits } from '../../base/db/schema/visits.ts';
import { WEAKER_PROOF_FLAGS } from '../../contracts/verified.ts';

/** `isVerified`, as a condition. */
export const IS_VERIFIED = sql`${visits.reviewStatus} <> 'rejected' and ${visits.proofType} <> 'photo'
  and coalesce(${visits.noFence}, 'inside') = 'inside'
  and not ${visits.flags} ?| ${sql.param(WEAKER_PROOF_FLAGS)}::text[]`;
