import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

function listOf(placeholders: readonly string[]): string {
  return placeholders.map((name) => `{${name}}`).join(', ') || t('no placeholders');
}

/** A change of the settings that would not work. */
export const SETTING_REFUSALS = {
  'invalid_request.working_hours': {
    status: 400,
    says: ({ field }: Field) => t('{field} must start and end at different times.', { field }),
  },
  'invalid_request.country': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} must be a country’s two-letter code, such as IN.', { field }),
  },
  'invalid_request.public_url': {
    status: 400,
    says: ({ field }: Field) =>
      t(
        '{field} must be an HTTPS address that phones can reach, with no path, such as https://visits.example.com.',
        { field },
      ),
  },
  'invalid_request.tile_url': {
    status: 400,
    says: ({ field }: Field) =>
      t(
        "{field} must be an address such as https://tiles.example.com/'{'z'}'/'{'x'}'/'{'y'}'.png.",
        { field },
      ),
  },
  'invalid_request.placeholder_unknown': {
    status: 400,
    says: ({ field, name, allowed }: Field & { name: string; allowed: readonly string[] }) =>
      t("{field} names '{'{name}'}', but may use {allowed}.", {
        field,
        name,
        allowed: listOf(allowed),
      }),
  },
  'invalid_request.placeholder_missing': {
    status: 400,
    says: ({ field, name }: Field & { name: string }) =>
      t("{field} must contain '{'{name}'}'.", { field, name }),
  },
  'invalid_request.double_braces': {
    status: 400,
    says: ({ field, allowed }: Field & { allowed: readonly string[] }) =>
      t('{field} has double braces, but may use {allowed}.', { field, allowed: listOf(allowed) }),
  },
  'invalid_request.dlt_entity_missing': {
    status: 400,
    says: ({ field }: Field) => t('{field} must go with dltTemplateId.', { field }),
  },
  'invalid_request.dlt_id_too_long': {
    status: 400,
    says: ({ field, limit }: Field & { limit: number }) =>
      t('{field} may have {limit} characters at most, since Infobip makes the codes.', {
        field,
        limit,
      }),
  },
  'invalid_request.opt_out_word': {
    status: 400,
    says: ({ field, word }: Field & { word: string }) =>
      t('{field} cannot hold “{word}”, which a shop may send without wanting texts to stop.', {
        field,
        word,
      }),
  },
} satisfies RefusalEntries;
