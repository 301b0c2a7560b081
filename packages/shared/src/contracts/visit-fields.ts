import { mapFields } from './fields.ts';

interface VisitText {
  maxLength: number;
  /** Dropped from a visit with an order. */
  isOnlyWithoutOrder: boolean;
}

/**
 * What a rep may type about a visit. A line here gives the field its place in the API, its column,
 * the fingerprint, the CSV, pushes and evidence, and a person's export and erasure.
 */
export const VISIT_TEXTS = {
  productsRequired: { maxLength: 2000, isOnlyWithoutOrder: true },
  notes: { maxLength: 2000, isOnlyWithoutOrder: false },
} as const satisfies Record<string, VisitText>;

export type VisitTextName = keyof typeof VISIT_TEXTS;
export type VisitTexts = Record<VisitTextName, string | null>;

export function forEachVisitText<Value>(
  make: (name: VisitTextName, field: VisitText) => Value,
): Record<VisitTextName, Value> {
  return mapFields(VISIT_TEXTS, make);
}

export function visitTextsOf(visit: VisitTexts): VisitTexts {
  return forEachVisitText((name) => visit[name]);
}
