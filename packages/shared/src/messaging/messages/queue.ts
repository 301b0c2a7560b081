import { randomUUID } from 'node:crypto';
import { messages } from '../../base/db/schema/messages.ts';
import { insertAll, writeTogether } from '../../base/db/sets.ts';
import { addMs, HOUR_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { countriesOfPhone } from '../../base/kernel/phone.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Channel } from '../../contracts/channels.ts';
import type { Dlt } from '../../contracts/sends.ts';
import type { MessageKind, Template } from '../../contracts/templates.ts';
import { scheduleNextSend } from './jobs.ts';
import { measureSms } from './segments.ts';
import { chooseTemplate, type TextSettings } from './template-choice.ts';
import { fillTemplate, maskSecret, type ValuesOf, variableLimitOf } from './templates.ts';

/** A reminder says "today". Anything else keeps for as long as the providers keep it. */
const REMINDER_VALIDITY_MS = 12 * HOUR_MS;
const DEFAULT_VALIDITY_MS = 48 * HOUR_MS;

interface DraftOf<Kind extends MessageKind> {
  kind: Kind;
  /** E.164. */
  to: string;
  /** For the template's placeholders. A code or link is derived at the moment of sending. */
  values: ValuesOf<Kind>;
  id?: string;
  /** SMS, unless given. */
  channel?: Channel;
  /** Of whoever reads or hears it. The organisation's, unless given. */
  language?: string | null;
  /** Who asked for it, or whom it is for. */
  userId?: string;
  verificationId?: string;
  /** Now, unless given. */
  sendAt?: Date;
  /** It is never sent after this. By the template's validity, unless given. */
  expiresAt?: Date;
  idempotency?: { key: string; fingerprint: string };
  /** The requests that it follows from. Those of the current work, unless given. */
  requestIds?: string[];
}

export type MessageDraft = { [Kind in MessageKind]: DraftOf<Kind> }[MessageKind];

export interface QueueContext {
  settings: TextSettings;
  now: Date;
}

/** The ids mean something to Indian operators only. */
function dltFor({ dltEntityId, dltTemplateId }: Template, phone: string): Dlt | null {
  if (!dltEntityId || !countriesOfPhone(phone).includes('IN')) return null;

  return { entityId: dltEntityId, templateId: dltTemplateId };
}

function validityMs(kind: MessageKind, { validitySeconds }: Template): number {
  if (validitySeconds) return validitySeconds * SECOND_MS;

  return kind === 'reminder' ? REMINDER_VALIDITY_MS : DEFAULT_VALIDITY_MS;
}

function rowOf(draft: MessageDraft, { settings, now }: QueueContext): typeof messages.$inferInsert {
  const { template } = chooseTemplate(settings, draft.kind, draft.language);
  const text = fillTemplate(template.text, draft.values, variableLimitOf(template, draft.to));
  const sendAt = draft.sendAt ?? now;

  return {
    id: draft.id ?? randomUUID(),
    kind: draft.kind,
    channel: draft.channel ?? 'sms',
    phone: draft.to,
    country: countriesOfPhone(draft.to)[0] ?? null,
    language: draft.language ?? null,
    text,
    userId: draft.userId ?? null,
    verificationId: draft.verificationId ?? null,
    sender: template.sender,
    dlt: dltFor(template, draft.to),
    ...measureSms(maskSecret(text)),
    idempotencyKey: draft.idempotency?.key ?? null,
    fingerprint: draft.idempotency?.fingerprint ?? null,
    createdAt: now,
    sendAt,
    expiresAt: draft.expiresAt ?? addMs(sendAt, validityMs(draft.kind, template)),
    status: 'scheduled',
    history: [{ status: 'scheduled', at: now.toISOString() }],
  };
}

/**
 * Stores texts and promises their sending, in the caller's transaction. It refuses none: an
 * opt-out or a barred country is found at the moment of sending, and the message then shows it.
 */
export async function queueMessages(
  unit: UnitOfWork,
  drafts: MessageDraft[],
  context: QueueContext,
): Promise<void> {
  const rows = drafts.map((draft) => rowOf(draft, context));

  await writeTogether(unit.db, [insertAll(messages, rows)]);

  for (const [index, { id, kind, sendAt }] of rows.entries()) {
    scheduleNextSend(unit, { id, kind, attempts: 0 }, sendAt, drafts[index]?.requestIds);
  }
}
