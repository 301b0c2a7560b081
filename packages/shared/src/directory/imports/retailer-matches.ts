import { and, eq, type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { codeKey } from '../../base/db/columns.ts';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { queryRows } from '../../base/db/rows.ts';
import { liveCodeKey, type RetailerRow, retailers } from '../../base/db/schema/retailers.ts';
import { samePhone } from '../../base/kernel/phone-key.ts';
import type { Point } from '../../contracts/geofence.ts';
import { hasPin } from '../../contracts/store-state.ts';
import { isLive, retailersById } from '../retailers/find.ts';
import { nameKeyOf } from '../retailers/search-keys.ts';
import { MADE_UP_CODE, MADE_UP_PREFIX, pinOf, type RetailerEdit } from '../retailers/values.ts';

/** About 11 m: the same position, written to four decimals or more. */
const SAME_PLACE_DEGREES = 0.0001;

const MAX_NAMESAKES = 50;

const Hit = Type.Object({ index: Type.Integer(), ids: Type.Array(Type.String()) });

interface Key extends Partial<Point> {
  index: number;
  code?: string;
  name?: string;
  address?: string | null;
  phone?: string | null;
  territory?: string | null;
}

function keyOf(edit: RetailerEdit, index: number): Key {
  const pin = pinOf(edit);
  const { code, name, formattedAddress: address, phone, territory } = edit;

  return {
    index,
    code,
    name: name && nameKeyOf(name),
    address,
    phone,
    territory,
    ...(pin.ok ? pin.value : {}),
  };
}

/** One look-up in an index for each key, all in one statement. */
async function lookUp(db: Db, keys: Key[], matches: SQL): Promise<Map<number, RetailerRow[]>> {
  if (keys.length === 0) return new Map();

  // The order keeps Postgres off the index of names alone, where one chain has thousands of rows.
  const rows = await queryRows(
    db,
    Hit,
    sql`
    select key.index, array(
      select id from ${retailers} where ${and(isLive, matches)} order by latitude limit ${MAX_NAMESAKES}
    ) as ids
    from json_to_recordset(${JSON.stringify(keys)})
      as key(index int, code text, name text, address text, phone text, territory text,
        latitude float8, longitude float8)`,
  );

  const hits = rows.filter(({ ids }) => ids.length > 0);
  const found = await retailersById(
    db,
    hits.flatMap(({ ids }) => ids),
  );

  return new Map(
    hits.map(({ index, ids }) => [index, ids.toSorted().flatMap((id) => found.get(id) ?? [])]),
  );
}

/** Without any, a row with a new code is a new store, and need not be looked for by name. */
async function hasMadeUpCodes(db: Db): Promise<boolean> {
  const code = liveCodeKey(retailers);
  const [first] = await db
    .select({ code: retailers.code })
    .from(retailers)
    .where(sql`${code} >= ${MADE_UP_PREFIX.toLowerCase()}`)
    .orderBy(code)
    .limit(1);

  return first?.code.toUpperCase().startsWith(MADE_UP_PREFIX) ?? false;
}

/** With no position to go by: the address, else the phone, else the territory. */
const IS_DESCRIBED = sql`case
  when key.address is not null and ${retailers.formattedAddress} is not null
    then lower(${retailers.formattedAddress}) = lower(key.address)
  when key.phone is not null and ${retailers.phone} is not null then ${isPhone(retailers.phone, sql`key.phone`)}
  else ${retailers.formattedAddress} is null and ${retailers.phone} is null
    and lower(${retailers.territory}) is not distinct from lower(key.territory) end`;

/** For each edit, the stored retailers that it may mean, the likeliest first. */
export async function findCandidates(db: Db, edits: RetailerEdit[]): Promise<RetailerRow[][]> {
  const keys = edits.map(keyOf);
  const sameName = sql`${retailers.nameKey} = key.name`;

  const byCode = await lookUp(
    db,
    keys.filter(({ code }) => code),
    eq(liveCodeKey(retailers), codeKey(sql`key.code`)),
  );
  const mayRecode = await hasMadeUpCodes(db);
  const unmatched = keys.filter(
    ({ index, code, name }) => name && !byCode.has(index) && (!code || mayRecode),
  );

  const byPlace = await lookUp(
    db,
    unmatched.filter(({ latitude }) => latitude !== undefined),
    sql`${sameName} and abs(${retailers.longitude} - key.longitude) <= ${SAME_PLACE_DEGREES}
      and ${retailers.latitude} between key.latitude - ${SAME_PLACE_DEGREES} and key.latitude + ${SAME_PLACE_DEGREES}`,
  );
  const byAddress = await lookUp(
    db,
    unmatched.filter(({ latitude, address }) => latitude === undefined && address),
    sql`${sameName} and lower(${retailers.formattedAddress}) = lower(key.address)`,
  );

  const rest = unmatched.filter(({ index }) => !byPlace.has(index) && !byAddress.has(index));
  const mayBeUnplaced = ({ index, latitude }: Key): boolean =>
    latitude === undefined && edits[index]?.placed === false;

  // A list without positions still means its stores once visits have placed them.
  const byDescription = await lookUp(
    db,
    rest.filter(mayBeUnplaced),
    sql`${sameName} and ${IS_DESCRIBED}`,
  );

  // And a later list may bring the positions that the first one lacked.
  const awaitingPin = await lookUp(
    db,
    rest.filter((key) => !mayBeUnplaced(key)),
    sql`${sameName} and ${retailers.pinStatus} <> 'confirmed' and ${IS_DESCRIBED}`,
  );

  return keys.map(({ index, code, address, phone, latitude, longitude }) => {
    const gapTo = (row: RetailerRow): number =>
      hasPin(row) && latitude !== undefined && longitude !== undefined
        ? Math.hypot(row.latitude - latitude, row.longitude - longitude)
        : Number(phone ? !samePhone(row.phone, phone) : false);
    const unlikeness = (row: RetailerRow): number =>
      gapTo(row) + (address && row.formattedAddress !== address ? SAME_PLACE_DEGREES : 0);

    // A new code may replace one that we made up, but never another of the company's own.
    return (
      byCode.get(index) ??
      (
        byPlace.get(index) ??
        byAddress.get(index) ??
        byDescription.get(index) ??
        awaitingPin.get(index) ??
        []
      )
        .filter((row) => !code || MADE_UP_CODE.test(row.code))
        .toSorted((a, b) => unlikeness(a) - unlikeness(b))
    );
  });
}
