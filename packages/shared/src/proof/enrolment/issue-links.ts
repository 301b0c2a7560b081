import { randomUUID } from 'node:crypto';
import { enrolmentLinks, type RetailerRow } from '../../base/db/schema/retailers.ts';
import { anyOf, insertAll, writeTogether } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { hashToken } from '../../base/kernel/keys.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import { enrolmentToken, enrolmentUrl } from './link-token.ts';

export interface LinkOrder {
  handover: 'text' | 'download';
  issuedBy: string;
  now: Date;
  expiresAt: Date;
}

export interface IssuedLink<Store> {
  store: Store;
  /** For a text, queue an `enrolmentLink` message with this id: the sender derives the link from it. */
  messageId: string;
  /** Never answer that of a texted link. */
  url: string;
}

/** Gives each store a link in the place of its last one. Call it in `inDirectory`. */
export async function issueLinks<Store extends Pick<RetailerRow, 'id' | 'phone'>>(
  deps: Pick<Deps, 'db' | 'keys' | 'site'>,
  stores: Store[],
  { handover, issuedBy, now, expiresAt }: LinkOrder,
): Promise<IssuedLink<Store>[]> {
  const { db, keys } = deps;
  const publicUrl = await readPublicUrl(deps);
  const isTexted = handover === 'text';

  const links = stores.map((store) => {
    const messageId = randomUUID();

    return { store, messageId, token: enrolmentToken(keys, messageId) };
  });

  const rows = links.map(({ store, messageId, token }) => ({
    retailerId: store.id,
    tokenHash: hashToken(token),
    phone: isTexted ? store.phone : null,
    sentAt: now,
    handover,
    issuedBy,
    messageId: isTexted ? messageId : null,
    expiresAt,
  }));

  const storeIds = stores.map(({ id }) => id);

  await db.delete(enrolmentLinks).where(anyOf(enrolmentLinks.retailerId, storeIds));
  await writeTogether(db, [insertAll(enrolmentLinks, rows)]);

  return links.map(({ token, ...link }) => ({ ...link, url: enrolmentUrl(publicUrl, token) }));
}
