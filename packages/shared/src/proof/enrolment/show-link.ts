import { randomUUID } from 'node:crypto';
import { shownLinks } from '../../base/db/schema/authenticators.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { hashToken } from '../../base/kernel/keys.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import type { ShownLink } from '../../contracts/enrolment.ts';
import { findRetailer } from '../../directory/retailers/find.ts';
import { inDirectory } from '../../directory/retailers/save.ts';
import type { Actor } from '../../org/people/actor.ts';
import { enrolmentToken, enrolmentUrl } from './link-token.ts';

/** Long enough to fetch a phone from the back room, and too short to take home. */
const VALID_MS = 15 * MINUTE_MS;

/** A link for a rep to show at the counter. It can never replace an authenticator. */
export function showEnrolmentLink(
  deps: Deps,
  actor: Actor,
  ref: string,
): Promise<Result<ShownLink>> {
  return inDirectory(deps, async ({ db }) => {
    const found = await findRetailer(db, ref);
    if (!found.ok) return found;
    if (found.value.hasAuthenticator) return refuse(refusalFor('already_enrolled'));

    const token = enrolmentToken(deps.keys, randomUUID());
    const expiresAt = addMs(deps.clock.now(), VALID_MS);
    const link = { tokenHash: hashToken(token), shownBy: actor.id, expiresAt };

    await db
      .insert(shownLinks)
      .values({ retailerId: found.value.id, ...link })
      .onConflictDoUpdate({ target: shownLinks.retailerId, set: link });

    const url = enrolmentUrl(await readPublicUrl({ ...deps, db }), token);

    return ok({ url, expiresAt: expiresAt.toISOString() });
  });
}
