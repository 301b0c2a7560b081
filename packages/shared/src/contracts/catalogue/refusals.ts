import { CODE_REFUSALS } from './refusals/codes.ts';
import { FIELD_REFUSALS } from './refusals/fields.ts';
import { FORMAT_REFUSALS } from './refusals/formats.ts';
import { FORM_REFUSALS } from './refusals/forms.ts';
import { IMPORT_FILE_REFUSALS } from './refusals/import-files.ts';
import { IMPORT_REFUSALS } from './refusals/imports.ts';
import { MESSAGE_REFUSALS } from './refusals/messages.ts';
import { PEOPLE_REFUSALS } from './refusals/people.ts';
import { PHOTO_REFUSALS } from './refusals/photos.ts';
import { PLAN_REFUSALS } from './refusals/plans.ts';
import { PROPOSAL_REFUSALS } from './refusals/proposals.ts';
import { REPORT_REFUSALS } from './refusals/reports.ts';
import { REQUEST_REFUSALS } from './refusals/requests.ts';
import { RETAILER_REFUSALS } from './refusals/retailers.ts';
import { REVIEW_REFUSALS } from './refusals/reviews.ts';
import { ROLL_OUT_REFUSALS } from './refusals/roll-outs.ts';
import { SETTING_REFUSALS } from './refusals/settings.ts';
import { TRACK_REFUSALS } from './refusals/tracks.ts';
import { VISIT_REFUSALS } from './refusals/visits.ts';
import { WEBHOOK_REFUSALS } from './refusals/webhooks.ts';
import type { CodeOf } from './sentences.ts';

/** Every way in which the service says no. Clients branch on the codes, so none ever changes. */
export const REFUSALS = {
  ...REQUEST_REFUSALS,
  ...FIELD_REFUSALS,
  ...FORMAT_REFUSALS,
  ...SETTING_REFUSALS,
  ...PEOPLE_REFUSALS,
  ...RETAILER_REFUSALS,
  ...IMPORT_REFUSALS,
  ...IMPORT_FILE_REFUSALS,
  ...CODE_REFUSALS,
  ...VISIT_REFUSALS,
  ...PHOTO_REFUSALS,
  ...FORM_REFUSALS,
  ...PLAN_REFUSALS,
  ...ROLL_OUT_REFUSALS,
  ...TRACK_REFUSALS,
  ...REVIEW_REFUSALS,
  ...PROPOSAL_REFUSALS,
  ...REPORT_REFUSALS,
  ...MESSAGE_REFUSALS,
  ...WEBHOOK_REFUSALS,
};

export type Refusals = typeof REFUSALS;
export type RefusalReason = keyof Refusals;
export type RefusalCode = CodeOf<RefusalReason>;
