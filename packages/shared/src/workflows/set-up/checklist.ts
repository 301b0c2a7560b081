import { and, count, eq, inArray, isNotNull, isNull, not, type SQL } from 'drizzle-orm';
import { getCountries } from 'libphonenumber-js';
import type { Db } from '../../base/db/database.ts';
import { countWhere } from '../../base/db/rows.ts';
import { installation } from '../../base/db/schema/installation.ts';
import { users } from '../../base/db/schema/people.ts';
import { proposals } from '../../base/db/schema/proposals.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { only } from '../../base/kernel/lists.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { readDefaultCountry, readPublicUrl } from '../../base/settings/site.ts';
import type { MapTiles } from '../../contracts/app-config.ts';
import type { Channel } from '../../contracts/channels.ts';
import {
  OPTIONAL_SETUP_STEPS,
  type Setup,
  SETUP_STEPS,
  type SetupCounts,
  type SetupStepKey,
} from '../../contracts/set-up.ts';
import { suitsPhones } from '../../contracts/site-addresses.ts';
import { givesCode, isUnplaced } from '../../directory/retailers/conditions.ts';
import { IS_VERIFIED } from '../../field/visits/verified.ts';
import { codeChannelsOf, type SmsDeps } from '../../messaging/providers/sms.ts';
import { isNotOperator } from '../../org/people/users.ts';

type StoreCounts = Omit<SetupCounts, 'people' | 'neverSignedIn' | 'pendingProposals'>;

async function countStores(db: Db, channels: Channel[]): Promise<StoreCounts> {
  const givesNoCode = not(givesCode(channels));

  const rows = await db
    .select({
      stores: count(),
      storesEnrolled: countWhere(eq(retailers.hasAuthenticator, true)),
      storesWithoutCode: countWhere(givesNoCode),
      storesOnLandline: countWhere(and(givesNoCode, eq(retailers.phoneType, 'landline'))),
      storesWithoutPhone: countWhere(and(givesNoCode, isNull(retailers.phone))),
      storesWithoutPin: countWhere(isUnplaced),
      storesWithProvisionalPin: countWhere(eq(retailers.pinStatus, 'provisional')),
    })
    .from(retailers)
    .where(isNull(retailers.deletedAt));

  return only(rows);
}

async function countPeople(
  db: Db,
): Promise<Record<'people' | 'signedIn' | 'neverSignedIn', number>> {
  const isInField = inArray(users.role, ['rep', 'manager']);

  const rows = await db
    .select({
      people: countWhere(isInField),
      signedIn: countWhere(and(isInField, isNotNull(users.firstSignedInAt))),
      neverSignedIn: countWhere(isNull(users.firstSignedInAt)),
    })
    .from(users)
    .where(and(eq(users.active, true), isNotOperator));

  return only(rows);
}

async function hasVisit(db: Db, condition?: SQL): Promise<boolean> {
  const found = await db.select({ id: visits.id }).from(visits).where(condition).limit(1);

  return found.length > 0;
}

/** A step is done once it works for someone. The counts tell who is still left out. */
export async function readSetup(deps: SmsDeps, fixedTiles: MapTiles | null): Promise<Setup> {
  const { db } = deps;
  const smsAvailable = deps.sms.providers.length > 0;

  const { timeZone, timeZoneChosen, language, mapTiles, photoProof } = await readSettings(db);
  const { chosen } = only(await db.select({ chosen: installation.settings }).from(installation));
  const stores = await countStores(db, codeChannelsOf(deps.sms));
  const { signedIn, ...people } = await countPeople(db);
  const pendingProposals = await db.$count(proposals, eq(proposals.status, 'pending'));

  const site = {
    timeZone,
    language,
    photoProof,
    country: (await readDefaultCountry(deps)) ?? null,
    publicUrl: await readPublicUrl(deps),
    mapTiles: fixedTiles ?? mapTiles,
  };

  const isDone: Record<SetupStepKey, boolean> = {
    timeZone: timeZoneChosen,
    // "None, or several" is an answer too.
    country: site.country !== null || chosen.country === null,
    publicUrl: suitsPhones(site.publicUrl),
    mapTiles: site.mapTiles !== null,
    photoProof: chosen.photoProof !== undefined,
    stores: stores.stores > 0,
    people: people.people > 0,
    signedIn: signedIn > 0,
    codes: stores.storesWithoutCode < stores.stores,
    firstVisit: await hasVisit(db, IS_VERIFIED),
  };

  const fixed = { ...deps.site, mapTiles: fixedTiles };

  return {
    steps: SETUP_STEPS.map((key) => ({ key, done: isDone[key] })),
    optionalSteps: OPTIONAL_SETUP_STEPS.map((key) => ({ key, done: isDone[key] })),
    counts: { ...stores, ...people, pendingProposals },
    hasVisits: await hasVisit(db),
    smsAvailable,
    site,
    fixedByEnvironment: (['country', 'publicUrl', 'mapTiles'] as const).filter(
      (name) => fixed[name] !== null,
    ),
    countries: getCountries(),
  };
}
