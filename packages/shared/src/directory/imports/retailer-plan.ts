import { hash } from 'node:crypto';
import type { Db } from '../../base/db/database.ts';
import type { RetailerRow } from '../../base/db/schema/retailers.ts';
import { phoneKey } from '../../base/kernel/phone-key.ts';
import { storePin } from '../../contracts/store-state.ts';
import { externalIdOwners, externalRefsOf } from '../retailers/find.ts';
import { changesNothing, type Save } from '../retailers/save.ts';
import { nameKeyOf } from '../retailers/search-keys.ts';
import { applyEdit, type EditContext, type RetailerEdit } from '../retailers/values.ts';
import { excerpt } from './cells.ts';
import { isInRange } from './coordinates.ts';
import type { Outcome } from './importer.ts';
import { editOf, isSamePoint } from './retailer-edit.ts';
import { findCandidates } from './retailer-matches.ts';
import type { RetailerDraft } from './retailer-row.ts';
import { doubtOfTakeover } from './retailer-takeover.ts';
import { findingOf } from './row-reader.ts';

/** At one request a second, this many take three hours. */
const MAX_ADDRESSES = 10_000;

export interface Plan {
  draft: RetailerDraft;
  outcome: Outcome;
  save?: Save;
  /** What to apply once the geocoder has answered. */
  waiting?: RetailerEdit;
}

/** Decides what each row of one file does to the directory. It remembers the rows before. */
export class RetailerPlanner {
  readonly #canGeocode: boolean;
  readonly #allowsUnplaced: boolean;
  readonly #allowsReplacing: boolean;
  /** The first row with each code, external id or whole content. */
  readonly #rowByKey = new Map<string, number>();
  readonly #rowByRetailer = new Map<string, number>();
  #addresses = 0;

  constructor({
    canGeocode,
    allowsUnplaced,
    allowsReplacing,
  }: Record<'canGeocode' | 'allowsUnplaced' | 'allowsReplacing', boolean>) {
    this.#allowsReplacing = allowsReplacing;
    this.#canGeocode = canGeocode;
    this.#allowsUnplaced = allowsUnplaced;
  }

  async plan(db: Db, drafts: RetailerDraft[], context: EditContext): Promise<Plan[]> {
    const edits = drafts.map((draft) => (draft.row.isRefused ? {} : this.#editOf(draft)));
    const candidates = await findCandidates(db, edits);
    const owners = await externalIdOwners(db, edits.flatMap(externalRefsOf));

    return drafts.map(
      (draft, index) =>
        this.#planRow(draft, candidates[index] ?? [], owners, context) ?? {
          draft,
          outcome: 'refused',
        },
    );
  }

  /** Keeps later rows from taking a store that this file has just made for a namesake of theirs. */
  claim(retailerId: string, rowNumber: number): void {
    this.#rowByRetailer.set(retailerId, rowNumber);
  }

  #editOf(draft: RetailerDraft, before?: RetailerRow): RetailerEdit {
    return { ...editOf(draft, before), ...(this.#allowsUnplaced && { placed: false }) };
  }

  #planRow(
    draft: RetailerDraft,
    candidates: RetailerRow[],
    owners: Map<string, string>,
    context: EditContext,
  ): Plan | undefined {
    const { row, details, doubt, placeField } = draft;
    const before = candidates.find(({ id }) => !this.#rowByRetailer.has(id));

    if (before) row.excuseStoredPhones(before);

    const isKnownPlace = isSamePoint(draft.pin, storePin(before));
    if (doubt && !(doubt.severity === 'error' && isKnownPlace)) {
      row.addProblem(doubt.severity, placeField, doubt.finding);
    }
    if (row.isRefused || this.#isRepeat(draft, before ? undefined : candidates[0]))
      return undefined;

    const takeover = before && !this.#allowsReplacing ? doubtOfTakeover(draft, before) : undefined;
    if (takeover) row.addProblem(takeover.severity, 'code', takeover.finding);
    if (takeover?.severity === 'error') return undefined;

    const taken = externalRefsOf(details).find(
      (ref) =>
        this.#rowByKey.has(`ref ${ref}`) || (owners.has(ref) && owners.get(ref) !== before?.id),
    );
    if (taken) return row.refuse('externalIds', 'external_id_taken.row', { text: excerpt(taken) });

    if (!before && !details.name) return row.refuse('name', 'name_required.retailer');
    if (draft.outline?.some((vertex) => !isInRange(vertex))) {
      return row.refuse(placeField, 'coordinates_invalid.vertex_range');
    }

    const plan = this.#planEdit(draft, before, context);

    if (plan) {
      if (before) this.claim(before.id, row.number);
      for (const ref of externalRefsOf(details)) this.#rowByKey.set(`ref ${ref}`, row.number);
    }

    return plan;
  }

  #isRepeat({ row, details, pin, outline }: RetailerDraft, claimed?: RetailerRow): boolean {
    const { code, name = '', formattedAddress, phone } = details;
    const content = (): string =>
      JSON.stringify([nameKeyOf(name), pin, outline, formattedAddress, phone && phoneKey(phone)]);
    const key = code ? `code ${code.toLowerCase()}` : hash('sha1', content(), 'base64');

    const isSameCode = code && claimed?.code.toLowerCase() === code.toLowerCase();
    const first =
      this.#rowByKey.get(key) ?? (isSameCode ? this.#rowByRetailer.get(claimed.id) : undefined);

    if (first === undefined) {
      const mark =
        pin ?? outline ?? formattedAddress ?? (this.#allowsUnplaced && phone && phoneKey(phone));

      if (code || (name && mark)) this.#rowByKey.set(key, row.number);
    } else if (code) {
      row.refuse('code', 'code_repeated', { text: excerpt(code), firstRow: first });
    } else {
      row.refuse('name', 'row_repeated', { firstRow: first });
    }

    return first !== undefined;
  }

  #planEdit(
    draft: RetailerDraft,
    before: RetailerRow | undefined,
    context: EditContext,
  ): Plan | undefined {
    const { row, placeField } = draft;
    const edit = this.#editOf(draft, before);
    const followsAddress = before
      ? before.geocoded && edit.formattedAddress && this.#canGeocode
      : !this.#allowsUnplaced;

    if (!draft.pin && !draft.outline && followsAddress) return this.#planGeocoding(draft);

    const after = applyEdit(edit, before, context);

    if (!after.ok) {
      const field = after.refusal.code === 'invalid_request' ? 'externalIds' : placeField;

      return row.addProblem('error', field, findingOf(after.refusal));
    }

    const save = { before, after: after.value };
    if (changesNothing(save)) return { draft, outcome: 'unchanged' };

    return { draft, outcome: before ? 'updated' : 'created', save };
  }

  #planGeocoding(draft: RetailerDraft): Plan | undefined {
    const { row, placeField, details } = draft;

    if (!details.formattedAddress)
      return row.refuse(placeField, 'coordinates_required.row_without_address');
    if (!this.#canGeocode)
      return row.refuse(placeField, 'coordinates_required.row_without_geocoder');

    if (++this.#addresses > MAX_ADDRESSES) {
      return row.refuse(placeField, 'coordinates_required.too_many_addresses', {
        maxRows: MAX_ADDRESSES,
      });
    }

    return { draft, outcome: 'geocoding', waiting: editOf(draft) };
  }
}
