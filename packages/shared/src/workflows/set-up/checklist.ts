import { getCountries } from 'libphonenumber-js';
import { and, eq, inArray, isNull, not, type SQL, sql } from 'drizzle-orm';
import { proposals } from '../../base/db/schema/proposals.ts';
import type { MapTiles } from '../../contracts/app-config.ts';
import { OPTIONAL_SETUP_STEPS, type Setup, SETUP_STEPS, type SetupCounts, type SetupStepKey } from '../../contracts/set-up.ts';

type StoreCounts = Omit<SetupCounts, 'people' | 'neverSignedIn' | 'pendingProposals'>;

function countOf(...conditions: SQL[]): SQL<number> {
  return sql`count(*) filter (where ${and(...conditions)})`.mapWith(Number);
}

async function countStores(db: Db, smsAvailable: boolean): Promise<StoreCounts> {
  const givesNoCode = not(givesCode(smsAvailable));

  const rows = await db
    .select({
      stores: sql`count(*)`.mapWith(Number),
      storesEnrolled: countOf(eq(retailers.hasAuthenticator, true)),
      storesWithoutCode: countOf(givesNoCode),
      storesOnLandline: countOf(givesNoCode, eq(retailers.phoneType, 'landline')),
      storesWithoutPhone: countOf(givesNoCode, isNull(retailers.phone)),
      storesWithoutPin: countOf(isUnplaced),
      storesWithProvisionalPin: countOf(eq(retailers.pinStatus, 'provisional')),
    })
    .from(retailers)
    .where(isNull(retailers.deletedAt));

  return only(rows);
}

async function countPeople(db: Db): Promise<Record<'people' | 'signedIn' | 'neverSignedIn', number>> {
  const isInField = inArray(users.role, ['rep', 'manager']);

  const rows = await db
    .select({
      people: countOf(isInField),
      signedIn: countOf(isInField, hasSignedIn),
      neverSignedIn: countOf(not(hasSignedIn)),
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

  const { timeZone, timeZoneChosen, language, mapTiles } = await readSettings(db);
  const stores = await countStores(db, smsAvailable);
  const { signedIn, ...people } = await countPeople(db);
  const pendingProposals = await db.$count(proposals, eq(proposals.status, 'pending'));

  const site = {
    timeZone,
    language,
    country: (await readDefaultCountry(deps)) ?? null,
    publicUrl: await readPublicUrl(deps),
    mapTiles: fixedTiles ?? mapTiles,
  };

  const isDone: Record<SetupStepKey, boolean> = {
    timeZone: timeZoneChosen,
    country: site.country !== null,
    publicUrl: suitsPhones(site.publicUrl),
    mapTiles: site.mapTiles !== null,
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
    fixedByEnvironment: (['country', 'publicUrl', 'mapTiles'] as const).filter((name) => fixed[name] !== null),
    countries: getCountries(),
  };
}
