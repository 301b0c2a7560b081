import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import type { Deps } from '../../base/deps.ts';
import { DAY_MS } from '../../base/kernel/clock.ts';
import { type Keys, secretsMatch } from '../../base/kernel/keys.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import type { FirstAdmin } from '../../contracts/set-up.ts';
import { inDirectory } from '../../directory/retailers/save.ts';
import { addUser } from '../../directory/staff/edit.ts';
import { recordAction } from '../../org/people/audit.ts';
import { isNotOperator } from '../../org/people/users.ts';
import { type Session, startSession } from '../../org/sessions/sessions.ts';

const LINK_LIFE_MS = DAY_MS;

/** Signed and not stored, so every process can print one, and all die with the first admin. */
function tokenUntil(keys: Keys, expiresAtMs: number): string {
  const signature = keys.derive('first-admin', String(expiresAtMs)).toString('base64url');

  return `fpa_${expiresAtMs}_${signature}`;
}

function isLive({ keys, clock }: Deps, token: string): boolean {
  const expiresAtMs = Number(token.split('_')[1]);

  return expiresAtMs > clock.now().getTime() && secretsMatch(token, tokenUntil(keys, expiresAtMs));
}

/** A deactivated admin counts too: an install that was once claimed is not offered again. */
async function hasAdmin(db: Db): Promise<boolean> {
  return (await db.$count(users, and(eq(users.role, 'admin'), isNotOperator))) > 0;
}

/** Null once there is an admin. */
export async function createFirstAdminLink(deps: Deps): Promise<string | null> {
  if (await hasAdmin(deps.db)) return null;

  const token = tokenUntil(deps.keys, deps.clock.now().getTime() + LINK_LIFE_MS);

  return `${await readPublicUrl(deps)}/sign-in#${token}`;
}

/** Makes the holder of that link the first admin, and signs them in. */
export async function createFirstAdmin(
  deps: Deps,
  { token, name, email }: FirstAdmin,
): Promise<Result<Session>> {
  const spent = refuse(refusalFor('link_invalid'));
  if (!isLive(deps, token)) return spent;

  // The directory's lock lets only one of two who arrive together find no admin.
  return inDirectory(deps, async ({ db }) => {
    if (await hasAdmin(db)) return spent;

    const inside = { ...deps, db };
    const admin = await addUser(inside, { name, email, role: 'admin' });
    if (!admin.ok) return admin;

    const { id } = admin.value;
    const session = await startSession(inside, id);

    await recordAction(inside, {
      actorId: id,
      action: 'POST /v1/setup/admin',
      target: id,
      fields: { role: 'admin' },
      status: 201,
    });

    return session ? ok(session) : spent;
  });
}
