import { isTimeZone } from '@fieldproof/shared/base/kernel/calendar';
import { parseEmail } from '@fieldproof/shared/base/kernel/email';
import {
  hasVisibleText,
  isInstant,
  isLanguageTag,
  isLocalDate,
  isUuid,
  isWallTime,
} from '@fieldproof/shared/base/kernel/formats';
import type { FormatReason } from '@fieldproof/shared/contracts/catalogue/refusals/formats';
import { AREA_CODE_PATTERN } from '@fieldproof/shared/contracts/imports';
import { DLT_ID_PATTERN, SENDER_PATTERN } from '@fieldproof/shared/contracts/templates';

interface Format {
  accepts: (text: string) => boolean;
  reason: FormatReason;
}

/** The string formats that the contracts name. */
export const FORMATS: Record<string, Format> = {
  uuid: { accepts: isUuid, reason: 'invalid_request.uuid' },
  date: { accepts: isLocalDate, reason: 'invalid_request.date' },
  email: { accepts: (text) => parseEmail(text) !== null, reason: 'invalid_request.email' },
  'wall-time': { accepts: isWallTime, reason: 'invalid_request.wall_time' },
  'visible-text': { accepts: hasVisibleText, reason: 'invalid_request.blank' },
  'time-zone': { accepts: isTimeZone, reason: 'invalid_request.time_zone' },
  language: { accepts: isLanguageTag, reason: 'invalid_request.language' },
  'date-time': {
    accepts: isInstant,
    reason: 'invalid_request.instant',
  },
  'date-or-instant': {
    accepts: (text) => isLocalDate(text) || isInstant(text),
    reason: 'invalid_request.date_or_instant',
  },
};

/** Said in place of the regular expression. */
export const PATTERN_REASONS: Record<string, FormatReason> = {
  [AREA_CODE_PATTERN]: 'invalid_request.area_code',
  [DLT_ID_PATTERN]: 'invalid_request.dlt_id',
  [SENDER_PATTERN]: 'invalid_request.sender',
};
