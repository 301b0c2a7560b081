import type { Geofence, Point } from '@fieldproof/shared/contracts/geofence';
import { RETAILER_TEXT_NAMES } from '@fieldproof/shared/contracts/retailer-fields';
import type { Retailer, RetailerPatch } from '@fieldproof/shared/contracts/retailers';
import { hasPin } from '@fieldproof/shared/contracts/store-state';
import { t } from '@fieldproof/shared/contracts/words';
import { blankToNull, changesFrom, parsePairs } from '../parts/edits.ts';

const CLEARABLE = [...RETAILER_TEXT_NAMES, 'timeZone', 'language', 'photoProof'] as const;

type Clearable = (typeof CLEARABLE)[number];

export type FenceKind = 'default' | 'circle' | 'polygon';

/** A store as its form holds it: all text, so that half-typed values can stand. */
export interface StoreDraft extends Record<Clearable, string> {
  name: string;
  code: string;
  position: string;
  fence: FenceKind;
  radiusMeters: string;
  /** One corner a line. */
  corners: string;
  /** One `key: value` a line. */
  externalIds: string;
}

const NUMBER = String.raw`[-+]?\d+(?:\.\d+)?(?:e-\d+)?`;
const PAIR = new RegExp(String.raw`^(${NUMBER})\s*[,;\s]\s*(${NUMBER})$`);

/** Reads "12.9116, 77.6389", which is how map apps copy a place. */
export function parsePoint(text: string): Point | undefined {
  const [, latitude = NaN, longitude = NaN] = PAIR.exec(text.trim())?.map(Number) ?? [];
  const isOnEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;

  return isOnEarth ? { latitude, longitude } : undefined;
}

export function pointText({ latitude, longitude }: Point): string {
  return `${latitude}, ${longitude}`;
}

export function cornerLines(corners: string): string[] {
  return corners.split('\n').filter((line) => line.trim() !== '');
}

function requirePoint(text: string): Point {
  const point = parsePoint(text);

  if (point) return point;
  throw new Error(
    t('“{text}” is not a latitude and a longitude, such as 12.9116, 77.6389.', {
      text: text.trim(),
    }),
  );
}

export function draftOf(store?: Retailer): StoreDraft {
  const { circle, polygon } = store?.geofence ?? {};
  const texts = Object.fromEntries(CLEARABLE.map((name) => [name, store?.[name] ?? '']));

  return {
    ...(texts as Record<Clearable, string>),
    name: store?.name ?? '',
    code: store?.code ?? '',
    position: store && hasPin(store) ? pointText(store) : '',
    fence: polygon ? 'polygon' : circle ? 'circle' : 'default',
    radiusMeters: String(circle?.radiusMeters ?? ''),
    corners: polygon?.vertices.map(pointText).join('\n') ?? '',
    externalIds: Object.entries(store?.externalIds ?? {})
      .map(([key, value]) => `${key}: ${value}`)
      .join('\n'),
  };
}

function fenceOf({ fence, radiusMeters, corners }: StoreDraft): Geofence | null {
  if (fence === 'circle') return { circle: { radiusMeters: Number(radiusMeters) } };
  if (fence === 'polygon') return { polygon: { vertices: cornerLines(corners).map(requirePoint) } };

  return null;
}

function bodyOf(draft: StoreDraft): RetailerPatch {
  // An outline brings its own centre, and without a position the geocoder tries the address.
  const isTyped = draft.fence !== 'polygon' && draft.position.trim() !== '';

  return {
    ...Object.fromEntries(CLEARABLE.map((name) => [name, blankToNull(draft[name])])),
    ...(isTyped && requirePoint(draft.position)),
    name: draft.name,
    code: blankToNull(draft.code) ?? undefined,
    geofence: fenceOf(draft),
    externalIds: parsePairs(draft.externalIds),
  };
}

/** What to send for a new store, or what changed in a stored one. Throws what cannot be read. */
export function editOf(draft: StoreDraft, stored?: Retailer): RetailerPatch {
  const edit = changesFrom(bodyOf(draftOf(stored)), bodyOf(draft));

  if (!edit.externalIds) return edit;

  // The API merges external ids, so one that is gone must be named.
  const cleared = Object.keys(stored?.externalIds ?? {}).map((key) => [key, null] as const);

  return { ...edit, externalIds: { ...Object.fromEntries(cleared), ...edit.externalIds } };
}
