import {
  PLACEHOLDER_PATTERN,
  PLACEHOLDERS,
  SECRET_PLACEHOLDERS,
} from '../../contracts/placeholders.ts';
import {
  forEachKind,
  MESSAGE_KINDS,
  MessageKind,
  Templates,
  TemplatesPatch,
} from '../../contracts/templates.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../kernel/result.ts';

const REQUIRED_PLACEHOLDERS = new Set([...SECRET_PLACEHOLDERS, 'text']);

function refusalOfText(kind: MessageKind, text: string): Refusal | null {
  const field = `templates.${kind}.text`;
  const allowed: readonly string[] = PLACEHOLDERS[kind];
  const used = [...text.matchAll(PLACEHOLDER_PATTERN)].map(([, name = '']) => name);
  const unknown = used.find((name) => !allowed.includes(name));
  const missing = allowed.find((name) => REQUIRED_PLACEHOLDERS.has(name) && !used.includes(name));

  if (unknown) {
    return refusalFor('invalid_request.placeholder_unknown', { field, name: unknown, allowed });
  }
  if (missing) return refusalFor('invalid_request.placeholder_missing', { field, name: missing });

  return /\{\{\w+\}\}/.test(text)
    ? refusalFor('invalid_request.double_braces', { field, allowed })
    : null;
}

export function patchTemplates(current: Templates, patch: TemplatesPatch): Result<Templates> {
  const templates = forEachKind((kind) => ({ ...current[kind], ...patch[kind] }));

  for (const kind of MESSAGE_KINDS) {
    const { text, dltEntityId, dltTemplateId } = templates[kind];
    const refusal = refusalOfText(kind, text);
    if (refusal) return refuse(refusal);

    if (dltTemplateId && !dltEntityId) {
      const field = `templates.${kind}.dltEntityId`;

      return refuse(refusalFor('invalid_request.dlt_entity_missing', { field }));
    }
  }

  return ok(templates);
}
