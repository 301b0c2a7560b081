import { DEFAULT_TEMPLATES } from '../../contracts/default-texts.ts';
import type { Settings, SettingsPatch } from '../../contracts/settings.ts';
import { isTileUrl, suitsPhones } from '../../contracts/site-addresses.ts';
import { forEachKind } from '../../contracts/templates.ts';
import type { Db } from '../db/database.ts';
import { installation } from '../db/schema/installation.ts';
import type { Deps } from '../deps.ts';
import { only } from '../kernel/lists.ts';
import { isCountryCode } from '../kernel/phone.ts';
import { meansSomethingElse } from '../kernel/reply-words.ts';
import { ok, refusalFor, refuse, type Result } from '../kernel/result.ts';
import { inTransaction } from '../outbox/unit-of-work.ts';
import { patchTemplates, patchTranslations } from './templates.ts';

export const DEFAULT_SETTINGS: Settings = {
  defaultRadiusMeters: 200,
  maxAccuracyMeters: 100,
  maxFixAgeSeconds: 120,
  maxOfflineHours: 240,
  codeTtlSeconds: 300,
  codeMaxAttempts: 5,
  codesPerPhonePerDay: 10,
  codesPerDay: 10_000,
  authenticatorDriftSeconds: 330,
  deleteCodeAfterUse: false,
  closedShopNeedsCode: true,
  photoProof: 'never',
  spotCheckPercent: 0,
  reminderTime: '09:00',
  notStartedNoticeTime: null,
  laterVisitCancelsFollowUp: false,
  timeZone: 'UTC',
  timeZoneChosen: false,
  country: null,
  language: 'en',
  publicUrl: null,
  mapTiles: null,
  workingHours: { start: '06:00', end: '22:00' },
  disabledFlags: [],
  retentionDays: 90,
  historyDays: 1830,
  optOutWords: [],
  templates: DEFAULT_TEMPLATES,
  templatesByLanguage: {},
};

/** What an admin has changed, over the defaults. */
export function withDefaults(stored: Partial<Settings>): Settings {
  return {
    ...DEFAULT_SETTINGS,
    ...stored,
    timeZoneChosen: stored.timeZone !== undefined,
    templates: forEachKind((kind) => ({ ...DEFAULT_TEMPLATES[kind], ...stored.templates?.[kind] })),
  };
}

/** Never cached: a change holds for the next request in every process. */
export async function readSettings(db: Db): Promise<Settings> {
  const { stored } = only(await db.select({ stored: installation.settings }).from(installation));

  return withDefaults(stored);
}

/** Checks what a schema cannot, and gives each value its stored form. */
function tidySite(patch: SettingsPatch): Result<SettingsPatch> {
  const tidy = { ...patch };

  if (typeof patch.country === 'string') {
    tidy.country = patch.country.toUpperCase();

    if (!isCountryCode(tidy.country)) {
      return refuse(refusalFor('invalid_request.country', { field: 'country' }));
    }
  }

  if (typeof patch.publicUrl === 'string') {
    const url = URL.parse(patch.publicUrl);

    if (!url || !suitsPhones(url.href) || url.href !== `${url.origin}/`) {
      return refuse(refusalFor('invalid_request.public_url', { field: 'publicUrl' }));
    }

    tidy.publicUrl = url.origin;
  }

  if (patch.mapTiles && !isTileUrl(patch.mapTiles.url)) {
    return refuse(refusalFor('invalid_request.tile_url', { field: 'mapTiles.url' }));
  }

  return ok(tidy);
}

export async function changeSettings(deps: Deps, typed: SettingsPatch): Promise<Result<Settings>> {
  const tidied = tidySite(typed);
  if (!tidied.ok) return tidied;

  const patch = tidied.value;
  const word = patch.optOutWords?.find(meansSomethingElse);

  if (word !== undefined) {
    return refuse(refusalFor('invalid_request.opt_out_word', { field: 'optOutWords', word }));
  }

  return inTransaction(deps, async ({ db }) => {
    const { settings: stored } = only(await db.select().from(installation).for('update'));
    const workingHours = { ...withDefaults(stored).workingHours, ...patch.workingHours };

    if (workingHours.start === workingHours.end) {
      return refuse(refusalFor('invalid_request.working_hours', { field: 'workingHours' }));
    }

    const templates =
      patch.templates && patchTemplates(withDefaults(stored).templates, patch.templates);
    if (templates && !templates.ok) return templates;

    const translations = patchTranslations(
      stored.templatesByLanguage ?? {},
      patch.templatesByLanguage,
    );
    if (!translations.ok) return translations;

    const settings = {
      ...stored,
      ...patch,
      workingHours,
      templates: templates?.value ?? stored.templates,
      templatesByLanguage: translations.value,
    };
    await db.update(installation).set({ settings });

    return ok(withDefaults(settings));
  });
}
