import { and, eq, gt, isNull, ne, or } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { authenticators, shownLinks } from '../../base/db/schema/authenticators.ts';
import { enrolmentLinks, type RetailerRow, retailers } from '../../base/db/schema/retailers.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { hashToken } from '../../base/kernel/keys.ts';
import type { EnrolmentMethod, ShopKey } from '../../contracts/enrolment.ts';
import type { Enrolment } from '../../contracts/retailers.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { inDirectory } from '../../directory/retailers/save.ts';
import { openSecret, type Provenance } from '../codes/authenticator.ts';
import { enrol } from './enrol.ts';

const RETRY_MS = 10 * MINUTE_MS;

interface LiveLink {
  retailer: RetailerRow;
  method: EnrolmentMethod;
  handedBy: string | null;
}

/** What is known of the browser that opens a link. */
export interface Opener {
  deviceId: string;
  isStaffDevice: boolean;
}

/** Looking does not spend a link, so a chat app's preview is harmless. */
export async function findLiveLink(
  db: Db,
  token: string,
  now: Date,
): Promise<LiveLink | undefined> {
  const tokenHash = hashToken(token);

  const [issued] = await db
    .select({
      retailer: retailers,
      method: enrolmentLinks.handover,
      handedBy: enrolmentLinks.issuedBy,
    })
    .from(enrolmentLinks)
    .innerJoin(retailers, eq(retailers.id, enrolmentLinks.retailerId))
    .where(
      and(
        isLive,
        eq(enrolmentLinks.tokenHash, tokenHash),
        gt(enrolmentLinks.expiresAt, now),
        or(ne(enrolmentLinks.handover, 'text'), isPhone(enrolmentLinks.phone, retailers.phone)),
      ),
    );
  if (issued) return issued;

  const [shown] = await db
    .select({ retailer: retailers, handedBy: shownLinks.shownBy })
    .from(shownLinks)
    .innerJoin(retailers, eq(retailers.id, shownLinks.retailerId))
    .where(and(isLive, eq(shownLinks.tokenHash, tokenHash), gt(shownLinks.expiresAt, now)));

  return shown && { ...shown, method: 'rep' };
}

async function spendLink(
  deps: Deps,
  token: string,
  opening: Opener & Pick<Provenance, 'keptIn' | 'retryHash'>,
): Promise<Enrolment | undefined> {
  const now = deps.clock.now();

  // A stranger's guess must not queue for the directory's lock.
  if (!(await findLiveLink(deps.db, token, now))) return undefined;

  return inDirectory(deps, async ({ db }) => {
    const link = await findLiveLink(db, token, now);
    if (!link) return undefined;

    const { retailer, ...handover } = link;
    const author = { changedBy: null, changedAt: now, source: 'link' } as const;

    return enrol({ db, keys: deps.keys }, retailer, author, { ...handover, ...opening });
  });
}

/** Spends the link on a key for an authenticator app. Undefined when it is not live. */
export function enrolApp(
  deps: Deps,
  token: string,
  opener: Opener,
): Promise<Enrolment | undefined> {
  return spendLink(deps, token, { ...opener, keptIn: 'app' });
}

/** Spends the link on a key for the page. An answer that a weak signal lost can be asked for again. */
export async function enrolPage(
  deps: Deps,
  token: string,
  { retryKey, ...opener }: Opener & { retryKey: string },
): Promise<ShopKey | undefined> {
  const retryHash = hashToken(`${token} ${retryKey}`);

  await spendLink(deps, token, { ...opener, keptIn: 'page', retryHash });

  const [made] = await deps.db
    .select({ retailerId: retailers.id, name: retailers.name, sealed: authenticators.sealedSecret })
    .from(authenticators)
    .innerJoin(retailers, eq(retailers.id, authenticators.retailerId))
    .where(
      and(
        isLive,
        eq(authenticators.retryHash, retryHash),
        isNull(authenticators.retiredAt),
        gt(authenticators.enrolledAt, addMs(deps.clock.now(), -RETRY_MS)),
      ),
    );
  if (!made) return undefined;

  const { sealed, ...store } = made;

  return { ...store, secret: openSecret(deps.keys, sealed).toString('base64') };
}
