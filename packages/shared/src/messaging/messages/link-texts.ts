// Texts that carry links go out by the thousand, and must leave room for everything else.

import { and, count, eq, gt, max, ne, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { phoneKeyOf } from '../../base/db/phones.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { anyOf } from '../../base/db/sets.ts';
import { addMs, DAY_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { phoneKey } from '../../base/kernel/phone-key.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { Settings } from '../../contracts/settings.ts';
import type { Sms } from '../providers/sms.ts';
import { changeTo } from './history.ts';
import { LINK_KINDS, type LinkKind } from './jobs.ts';
import { findObstacles } from './recipients.ts';

/** The rest of the provider's rate stays free for codes and reminders. */
const SHARE_OF_RATE = 0.5;

const carriesLink = anyOf(messages.kind, LINK_KINDS);
const isWaiting = eq(messages.status, 'scheduled');

export interface LinkTexts {
  /** Takes the next free moment for a text to this number, or says why it cannot be texted. */
  book(phone: string): Result<Date>;
}

interface Wanted {
  kind: LinkKind;
  phones: string[];
  settings: Settings;
  now: Date;
}

/** Behind the texts of any roll-out that is still under way. */
async function firstFreeSecond(db: Db, now: Date): Promise<Date> {
  const [last] = await db
    .select({ sendAt: max(messages.sendAt) })
    .from(messages)
    .where(and(carriesLink, isWaiting, gt(messages.sendAt, now)));

  return last?.sendAt ? addMs(last.sendAt, SECOND_MS) : now;
}

/** Links have the same caps as codes, but are counted apart, so they never use up a rep's codes. */
export async function openLinkTexts(
  deps: { db: Db; sms: Sms },
  { kind, phones, settings, now }: Wanted,
): Promise<LinkTexts> {
  const { db, sms } = deps;
  const obstacleTo = await findObstacles(deps, phones);
  const start = await firstFreeSecond(db, now);
  const perSecond = Math.ceil((sms.providers[0]?.ratePerSecond ?? 1) * SHARE_OF_RATE);

  const recent = await db
    .select({ key: phoneKeyOf(messages.phone), texts: count() })
    .from(messages)
    .where(
      and(
        carriesLink,
        gt(messages.createdAt, addMs(now, -DAY_MS)),
        ne(messages.status, 'cancelled'),
      ),
    )
    .groupBy(phoneKeyOf(messages.phone));

  const textsByPhone = new Map(recent.map(({ key, texts }) => [key, texts]));
  const earlier = recent.reduce((sum, { texts }) => sum + texts, 0);
  let booked = 0;

  return {
    book(phone) {
      const obstacle = obstacleTo({ phone, kind });
      const toPhone = textsByPhone.get(phoneKey(phone)) ?? 0;

      if (obstacle) return refuse(refusalFor(obstacle, { kind }));
      if (toPhone >= settings.codesPerPhonePerDay)
        return refuse(refusalFor('too_many_links.phone'));
      if (earlier + booked >= settings.codesPerDay) {
        return refuse(refusalFor('too_many_links.organisation', { limit: settings.codesPerDay }));
      }

      const sendAt = addMs(start, Math.floor(booked / perSecond) * SECOND_MS);

      textsByPhone.set(phoneKey(phone), toPhone + 1);
      booked += 1;

      return ok(sendAt);
    },
  };
}

/** Cancels those of the chosen texts that have not left, and counts them. */
export async function cancelLinkTexts(db: Db, which: SQL | undefined, now: Date): Promise<number> {
  const { rowCount } = await db
    .update(messages)
    .set(changeTo('cancelled', now))
    .where(and(carriesLink, isWaiting, which));

  return rowCount ?? 0;
}
