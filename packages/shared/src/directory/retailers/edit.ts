import { and } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type RetailerRow, retailers } from '../../base/db/schema/retailers.ts';
import type { Deps } from '../../base/deps.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { only } from '../../base/kernel/lists.ts';
import { readPhoneField } from '../../base/kernel/phone.ts';
import { ok, type Refusal, refuse, type Result } from '../../base/kernel/result.ts';
import type { NewRetailer, Retailer, RetailerPatch } from '../../contracts/retailers.ts';
import type { Actor } from '../../org/people/actor.ts';
import {
  externalIdOwners,
  externalRefsOf,
  findManaged,
  hasCode,
  isLive,
  presentRetailer,
} from './find.ts';
import { geocode, type GeocoderDeps } from './geocoder.ts';
import { type Author, authorOf, changesNothing, inDirectory, saveRetailers } from './save.ts';
import { applyEdit, pinOf, type RetailerEdit, type RetailerValues } from './values.ts';

function inStoredForm(deps: Deps, typed: RetailerPatch): Result<RetailerEdit> {
  const edit: RetailerEdit = {
    ...typed,
    repEmail: typed.repEmail && tidyEmail(typed.repEmail),
    managerEmail: typed.managerEmail && tidyEmail(typed.managerEmail),
  };

  for (const field of ['phone', 'repPhone', 'managerPhone'] as const) {
    const text = typed[field]?.trim();
    if (!text) continue;

    const phone = readPhoneField(field, text, deps.defaultCountry);
    if (!phone.ok) return phone;

    edit[field] = phone.value;
  }

  return ok(edit);
}

/** A pin that came from the address follows the address. One that a person placed stays. */
async function completeEdit(
  deps: GeocoderDeps,
  typed: RetailerPatch,
  stored?: RetailerRow,
): Promise<Result<RetailerEdit>> {
  const edit = inStoredForm(deps, typed);
  if (!edit.ok) return edit;

  const pin = pinOf(typed, stored);
  if (!pin.ok) return pin;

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
    const detail = `Another retailer has the code ${values.code}. Edit that one, or choose another code.`;
    return { status: 409, code: 'code_taken', detail, extras: { retailerId: holder.id } };
  }

  for (const [ref, retailerId] of await externalIdOwners(db, externalRefsOf(values))) {
    if (retailerId === ownId) continue;

    const detail = `Another retailer has the external id ${ref}. Remove it there first.`;
    return { status: 409, code: 'external_id_taken', detail, extras: { retailerId } };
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
  const after = applyEdit(edit, before);
  if (!after.ok) return after;

  const save = { before, after: after.value };
  if (before && changesNothing(save)) return ok(before);

  const conflict = await findConflict(db, after.value, before?.id);

  return conflict ? refuse(conflict) : ok(only(await saveRetailers(db, [save], author)));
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

  return saved.ok ? ok(presentRetailer(saved.value)) : saved;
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

  return saved.ok ? ok(presentRetailer(saved.value)) : saved;
}

/** Its visits and history stay. Its code and external ids become free. */
export function deleteRetailer(deps: Deps, actor: Actor, ref: string): Promise<Result<null>> {
  return inDirectory(deps, async ({ db }) => {
    const found = await findManaged(db, actor, ref);
    if (!found.ok) return found;

    const author = authorOf(deps, actor);
    await saveRetailers(
      db,
      [{ before: found.value, after: { ...found.value, deletedAt: author.changedAt } }],
      author,
    );

    return ok(null);
  });
}
