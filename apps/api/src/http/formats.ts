import { isTimeZone } from '@fieldproof/shared/base/kernel/calendar';
import { parseEmail } from '@fieldproof/shared/base/kernel/email';
import {
  hasVisibleText,
  isInstant,
  isLocalDate,
  isUuid,
  isWallTime,
} from '@fieldproof/shared/base/kernel/formats';
import { AREA_CODE_PATTERN } from '@fieldproof/shared/contracts/imports';
import { DLT_ID_PATTERN, SENDER_PATTERN } from '@fieldproof/shared/contracts/templates';

interface Format {
  accepts: (text: string) => boolean;
  /** Continues a sentence that starts with the field's name. */
  advice: string;
}

/** The string formats that the contracts name. */
export const FORMATS: Record<string, Format> = {
  uuid: { accepts: isUuid, advice: 'must be a UUID.' },
  date: { accepts: isLocalDate, advice: 'must be a real date, such as 2027-03-09.' },
  email: { accepts: (text) => parseEmail(text) !== null, advice: 'must be an email address.' },
  'wall-time': { accepts: isWallTime, advice: 'must be a time of day, such as 09:00.' },
  'visible-text': { accepts: hasVisibleText, advice: 'must not be blank.' },
  'time-zone': { accepts: isTimeZone, advice: 'must be an IANA time zone, such as Asia/Kolkata.' },
  'date-time': {
    accepts: isInstant,
    advice: 'must be an RFC 3339 time with its offset, such as 2027-03-02T09:15:00+05:30.',
  },
  'date-or-instant': {
    accepts: (text) => isLocalDate(text) || isInstant(text),
    advice: 'must be a date such as 2027-03-02, or a time such as 2027-03-02T09:15:00Z.',
  },
};

/** Said in place of the regular expression. */
export const PATTERN_ADVICE: Record<string, string> = {
  [AREA_CODE_PATTERN]: 'must be up to six digits, such as 030.',
  [DLT_ID_PATTERN]: 'must be up to 40 letters and digits.',
  [SENDER_PATTERN]: 'must be a name of up to 11 letters and digits, or a phone number.',
};
