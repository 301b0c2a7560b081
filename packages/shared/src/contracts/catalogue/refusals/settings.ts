import type { Field, RefusalEntries } from './entry.ts';

function listOf(placeholders: readonly string[]): string {
  return placeholders.map((name) => `{${name}}`).join(', ') || 'no placeholders';
}

/** A change of the settings that would not work. */
export const SETTING_REFUSALS = {
  'invalid_request.working_hours': {
    status: 400,
    says: ({ field }: Field) => `${field} must start and end at different times.`,
  },
  'invalid_request.country': {
    status: 400,
    says: ({ field }: Field) => `${field} must be a country’s two-letter code, such as IN.`,
  },
  'invalid_request.public_url': {
    status: 400,
    says: ({ field }: Field) =>
      `${field} must be an HTTPS address that phones can reach, with no path, such as https://visits.example.com.`,
  },
  'invalid_request.tile_url': {
    status: 400,
    says: ({ field }: Field) =>
      `${field} must be an address such as https://tiles.example.com/{z}/{x}/{y}.png.`,
  },
  'invalid_request.placeholder_unknown': {
    status: 400,
    says: ({ field, name, allowed }: Field & { name: string; allowed: readonly string[] }) =>
      `${field} names {${name}}, but may use ${listOf(allowed)}.`,
  },
  'invalid_request.placeholder_missing': {
    status: 400,
    says: ({ field, name }: Field & { name: string }) => `${field} must contain {${name}}.`,
  },
  'invalid_request.double_braces': {
    status: 400,
    says: ({ field, allowed }: Field & { allowed: readonly string[] }) =>
      `${field} has double braces, but may use ${listOf(allowed)}.`,
  },
  'invalid_request.dlt_entity_missing': {
    status: 400,
    says: ({ field }: Field) => `${field} must go with dltTemplateId.`,
  },
  'invalid_request.dlt_id_too_long': {
    status: 400,
    says: ({ field, limit }: Field & { limit: number }) =>
      `${field} may have ${limit} characters at most, since Infobip makes the codes.`,
  },
  'invalid_request.opt_out_word': {
    status: 400,
    says: ({ field, word }: Field & { word: string }) =>
      `${field} cannot hold “${word}”, which a shop may send without wanting texts to stop.`,
  },
} satisfies RefusalEntries;
