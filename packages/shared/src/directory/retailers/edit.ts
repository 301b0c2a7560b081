import { and } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type RetailerRow, retailers } from '../../base/db/schema/retailers.ts';
import type { Deps } from '../../base/deps.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { only } from '../../base/kernel/lists.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { readTypedPhone } from '../../base/settings/site.ts';
import { RETAILER_TEXT_NAMES, RETAILER_TEXTS } from '../../contracts/retailer-fields.ts';
import type { NewRetailer, Retailer, RetailerPatch } from '../../contracts/retailers.ts';
import type { Actor } from '../../org/people/actor.ts';
import { openAddressBook } from '../../org/people/address-book.ts';
import { externalIdOwners, externalRefsOf, findManaged, hasCode, isLive } from './find.ts';
import { geocode, type GeocoderDeps } from './geocoder.ts';
import { presentResult } from './present.ts';
import {
  type Author,
  authorOf,
  changesNothing,
  inDirectory,
  keepNamedPeople,
  saveRetailers,
} from './save.ts';
import { applyEdit, emailsIn, pinOf, type RetailerEdit, type RetailerValues } from './values.ts';

async function inStoredForm(deps: Deps, typed: RetailerPatch): Promise<Result<RetailerEdit>> {
  const edit: RetailerEdit = { ...typed };

  for (const field of RETAILER_TEXT_NAMES) {
    const { kind } = RETAILER_TEXTS[field];
    const text = typed[field]?.trim();
    if (!text || kind === 'text') continue;

    const stored = kind === 'email' ? ok(tidyEmail(text)) : await readTypedPhone(deps, field, text);
    if (!stored.ok) return stored;

    edit[field] = stored.value;
  }

  return ok(edit);
}

/** A pin that came from the address follows the address. One that a person placed stays. */
async function completeEdit(
  deps: GeocoderDeps,
  typed: RetailerEdit,
  stored?: RetailerRow,
): Promise<Result<RetailerEdit>> {
  const edit = await inStoredForm(deps, typed);
  if (!edit.ok) return edit;

  const pin = pinOf(typed, stored);
  if (!pin.ok) return pin;

  if (typed.placed === false) {
    return pin.value
      ? refuse(refusalFor('invalid_request.placed_with_position', { field: 'placed' }))
      : edit;
  }

  const formattedAddress = typed.formattedAddress?.trim();
  const followsAddress =
    !stored || (stored.geocoded && formattedAddress !== stored.formattedAddress);
  if (pin.value || !deps.geocoder || !formattedAddress || !followsAddress) return edit;

  const found = await geocode(deps, deps.geocoder, {
    formattedAddress,
    postalCode: typed.postalCode,
  });

  return found.ok ? ok({ ...edit.value, ...found.value, geocoded: true }) : found;
}

async function findConflict(
  db: Db,
  values: RetailerValues,
  ownId?: string,
): Promise<Refusal | null> {
  const [holder] = await db
    .select({ id: retailers.id })
    .from(retailers)
    .where(and(isLive, hasCode(values.code)));

  if (holder && holder.id !== ownId) {
    return refusalFor('code_taken.retailer', { code: values.code, retailerId: holder.id });
  }

  for (const [ref, retailerId] of await externalIdOwners(db, externalRefsOf(values))) {
    if (retailerId !== ownId) return refusalFor('external_id_taken', { ref, retailerId });
  }

  return null;
}

/** Applies an edit to `before`, or makes a retailer of it. Use `inDirectory`. */
export async function saveOne(
  db: Db,
  edit: RetailerEdit,
  before: RetailerRow | undefined,
  author: Author,
): Promise<Result<RetailerRow>> {
  const book = await openAddressBook(db, emailsIn(edit), author.changedAt);
  const { timeZone } = await readSettings(db);
  const after = applyEdit(edit, before, { book, timeZone });
  if (!after.ok) return after;

  const save = { before, after: after.value };
  if (before && changesNothing(save)) return ok(before);

  const conflict = await findConflict(db, after.value, before?.id);
  if (conflict) return refuse(conflict);

  await keepNamedPeople(db, book, [after.value.repId, after.value.managerId]);

  return ok(only(await saveRetailers(db, [save], author)));
}

export async function createRetailer(
  deps: GeocoderDeps,
  actor: Actor,
  typed: NewRetailer,
): Promise<Result<Retailer>> {
  const edit = await completeEdit(deps, typed);
  if (!edit.ok) return edit;

  const saved = await inDirectory(deps, ({ db }) =>
    saveOne(db, edit.value, undefined, authorOf(deps, actor)),
  );

  return presentResult(deps.db, saved);
}

export async function changeRetailer(
  deps: GeocoderDeps,
  actor: Actor,
  ref: string,
  patch: RetailerPatch,
): Promise<Result<Retailer>> {
  // Read once for the geocoder, which must not hold up the directory, and again under the lock.
  const seen = await findManaged(deps.db, actor, ref);
  if (!seen.ok) return seen;

  const edit = await completeEdit(deps, patch, seen.value);
  if (!edit.ok) return edit;

  const saved = await inDirectory(deps, async ({ db }) => {
    const before = await findManaged(db, actor, seen.value.id);

    return before.ok ? saveOne(db, edit.value, before.value, authorOf(deps, actor)) : before;
  });

  return presentResult(deps.db, saved);
}
