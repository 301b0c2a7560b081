import { and, eq, gt, inArray, isNotNull, ne, or, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { users } from '../../base/db/schema/people.ts';
import { enrolmentLinks, retailers } from '../../base/db/schema/retailers.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { DAY_MS } from '../../base/kernel/clock.ts';
import { indexBy, unique } from '../../base/kernel/lists.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { EnrolmentLinksBody, RollOutProgress } from '../../contracts/roll-outs.ts';
import { matchingIds } from '../../directory/retailers/assign.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { cancelLinkTexts } from '../../messaging/messages/link-texts.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import { mayEditStore } from '../../org/access/stores.ts';
import type { Actor } from '../../org/people/actor.ts';
import { issueLinks } from '../../proof/enrolment/issue-links.ts';
import { enrolmentToken, enrolmentUrl } from '../../proof/enrolment/link-token.ts';
import { progressColumns, progressOf } from './progress.ts';
import { type Recipient, refusedRecipient } from './recipient.ts';
import { type Campaign, type RollOut, rollOut } from './roll-out.ts';

/** Long enough for a rep to carry a card round a monthly beat. */
const VALID_MS = 45 * DAY_MS;

type Store = Recipient & { hasAuthenticator: boolean; isManaged: boolean };

function isItsLiveLink(now: Date): SQL | undefined {
  return and(
    eq(enrolmentLinks.retailerId, retailers.id),
    gt(enrolmentLinks.expiresAt, now),
    or(ne(enrolmentLinks.handover, 'text'), isPhone(enrolmentLinks.phone, retailers.phone)),
  );
}

async function findStores(db: Db, actor: Actor, ids: string[], now: Date): Promise<Store[]> {
  const {
    id,
    name,
    code,
    phone,
    language,
    hasAuthenticator,
    formattedAddress: address,
  } = retailers;

  const rows = await db
    .select({
      store: { id, name, code, phone, language, hasAuthenticator, address },
      repName: users.name,
      isManaged: sql`coalesce(${mayEditStore(actor) ?? sql`true`}, false)`.mapWith(Boolean),
      linkedAt: enrolmentLinks.sentAt,
      text: { id: messages.id, status: messages.status, createdAt: messages.createdAt },
    })
    .from(retailers)
    .leftJoin(enrolmentLinks, isItsLiveLink(now))
    .leftJoin(messages, eq(messages.id, enrolmentLinks.messageId))
    .leftJoin(users, eq(users.id, retailers.repId))
    .where(and(isLive, anyOf(id, ids)))
    // Cards then come off the printer in a pile for each rep.
    .orderBy(retailers.repId, retailers.nameKey, id);

  return rows.map(({ store, repName, isManaged, linkedAt, text }) => ({
    ...store,
    repName,
    isManaged,
    link: linkedAt && { text },
  }));
}

/** Each id is answered, if only with why it gets no link. */
function asNamed(ids: string[], stores: Store[], mayReplace: boolean): Recipient[] {
  const storesById = indexBy(stores, ({ id }) => id);

  return ids.map((id) => {
    const store = storesById.get(id);

    if (!store) return refusedRecipient(id, notFound('retailer'));
    if (!store.isManaged) return refusedRecipient(id, refusalFor('forbidden.not_your_store'));

    return store.hasAuthenticator && !mayReplace
      ? { ...store, refusal: refusalFor('already_enrolled.roll_out') }
      : store;
  });
}

export async function enrolStores(
  deps: SmsDeps,
  actor: Actor,
  { retailerIds, by, replace, dryRun, ...filters }: EnrolmentLinksBody,
): Promise<Result<RollOut>> {
  const [field] = Object.keys(filters);
  if (retailerIds && field)
    return refuse(refusalFor('invalid_request.ids_with_filters', { field }));

  const ids = retailerIds
    ? ok(unique(retailerIds.map((id) => id.toLowerCase())))
    : await matchingIds(deps, { placed: 'any', ...filters });
  if (!ids.ok) return ids;

  const campaign: Campaign = {
    kind: 'enrolmentLink',
    validMs: VALID_MS,
    wordingFor: ({ name }) => ({
      kind: 'enrolmentLink',
      values: { retailer: name },
      userId: actor.id,
    }),
    urlOf: (publicUrl, messageId) => enrolmentUrl(publicUrl, enrolmentToken(deps.keys, messageId)),

    async findRecipients(db, now) {
      const stores = await findStores(db, actor, ids.value, now);

      return retailerIds
        ? asNamed(ids.value, stores, replace === true)
        : stores.filter(({ isManaged, hasAuthenticator }) => isManaged && !hasAuthenticator);
    },

    async issue(db, stores, times) {
      const order = { handover: by, issuedBy: actor.id, ...times };
      const links = await issueLinks({ ...deps, db }, stores, order);

      return links.map(({ store, ...link }) => ({ recipientId: store.id, ...link }));
    },
  };

  return ok(await rollOut(deps, campaign, { by, replace, dryRun }));
}

export async function readEnrolmentProgress(
  { db, clock }: Deps,
  actor: Actor,
): Promise<RollOutProgress> {
  const rows = await db
    .select(progressColumns(retailers.hasAuthenticator, isNotNull(enrolmentLinks.retailerId)))
    .from(retailers)
    .leftJoin(enrolmentLinks, isItsLiveLink(clock.now()))
    .leftJoin(messages, eq(messages.id, enrolmentLinks.messageId))
    .where(and(isLive, mayEditStore(actor)))
    .groupBy(({ stage }) => stage);

  return progressOf(rows);
}

export function stopEnrolmentLinks({ db, clock }: Deps, actor: Actor): Promise<number> {
  const toTheirStores = db
    .select({ id: enrolmentLinks.messageId })
    .from(enrolmentLinks)
    .innerJoin(retailers, eq(retailers.id, enrolmentLinks.retailerId))
    .where(mayEditStore(actor));

  return cancelLinkTexts(db, inArray(messages.id, toTheirStores), clock.now());
}
