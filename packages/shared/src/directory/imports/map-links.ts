import type { Point } from '../../contracts/geofence.ts';

export const LINK = /^(https?:\/\/|geo:|www\.|maps\.|goo\.gl\/)/i;

const DEGREES = String.raw`(-?\d{1,3}\.\d+)`;
const PAIR = String.raw`${DEGREES}[ +]*,[ +]*${DEGREES}`;
const pattern = (source: string): RegExp => new RegExp(source, 'i');

/** Where links hold the place itself, the surest first. */
const PLACES = [
  // The last of several is the one that was chosen.
  String.raw`^.*!3d${DEGREES}!4d${DEGREES}`,
  String.raw`[?&](?:q|query|destination|daddr|coordinate|to)=(?:loc:|ll\.)?[ +]*${PAIR}`,
  String.raw`[?&]mlat=${DEGREES}&mlon=${DEGREES}`,
  String.raw`/(?:place|search|dir/[^/]*)/${PAIR}(?:$|\?|/(?:$|@|data))`,
  String.raw`^geo:${PAIR}`,
  String.raw`(?:apple|waze)\.com/.*[?&]ll=${PAIR}`,
].map(pattern);

/** Where they hold the middle of the screen. */
const VIEWS = [
  String.raw`/@${PAIR}`,
  String.raw`[?&](?:ll|center)=${PAIR}`,
  String.raw`#map=\d+/${DEGREES}/${DEGREES}`,
].map(pattern);

function firstPoint(text: string, patterns: RegExp[]): Point | undefined {
  for (const each of patterns) {
    const [, latitude, longitude] = each.exec(text) ?? [];
    if (latitude) return { latitude: Number(latitude), longitude: Number(longitude) };
  }

  return undefined;
}

const MAX_LINK_LENGTH = 2000;

/** Reads the link's own text. Nothing is fetched. */
export function parseMapLink(link: string): { point: Point; isView?: boolean } | undefined {
  // Yandex and 2GIS put the longitude first, under the same names.
  if (link.length > MAX_LINK_LENGTH || /^[^?]*\b(yandex|2gis)\./i.test(link)) return undefined;

  const text = link.replace(/%([2-7][\da-f])/gi, (_, hex: string) =>
    String.fromCodePoint(Number.parseInt(hex, 16)),
  );
  const place = firstPoint(text, PLACES);
  if (place) return { point: place };

  const view = firstPoint(text, VIEWS);

  return view && { point: view, isView: true };
}

const PLUS_DIGITS = '23456789CFGHJMPQRVWX';
const FULL_PLUS_CODE = pattern(
  String.raw`^[2-9C][2-9CFGHJMPQRV][${PLUS_DIGITS}]{6}\+[${PLUS_DIGITS}]{2,7}(?=$|[\s,])`,
);

/** It needs a town to be placed. */
export const SHORT_PLUS_CODE = pattern(String.raw`^[${PLUS_DIGITS}]{4,6}\+[${PLUS_DIGITS}]{2,3}\b`);

/** The middle of a full Plus Code's area: five pairs in base 20, then grids of 5 rows by 4. */
export function parsePlusCode(text: string): Point | undefined {
  const code = FULL_PLUS_CODE.exec(text)?.[0].toUpperCase().replace('+', '');
  if (!code) return undefined;

  let [south, west, height, width] = [-90, -180, 400, 400];

  for (const [index, character] of Array.from(code).entries()) {
    const digit = PLUS_DIGITS.indexOf(character);

    if (index >= 10) {
      south += Math.floor(digit / 4) * (height /= 5);
      west += (digit % 4) * (width /= 4);
    } else if (index % 2 === 0) {
      south += digit * (height /= 20);
    } else {
      west += digit * (width /= 20);
    }
  }

  return {
    latitude: Number((south + height / 2).toFixed(7)),
    longitude: Number((west + width / 2).toFixed(7)),
  };
}
