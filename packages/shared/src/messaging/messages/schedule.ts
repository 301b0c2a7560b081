import { randomUUID } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import { brokenUniqueConstraint } from '../../base/db/errors.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { only } from '../../base/kernel/lists.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { readTypedPhone } from '../../base/settings/site.ts';
import type { Message, MessageBody } from '../../contracts/messages.ts';
import { MAX_SMS_LENGTH, type Template } from '../../contracts/templates.ts';
import type { Actor } from '../../org/people/actor.ts';
import type { SmsDeps } from '../providers/sms.ts';
import { presentMessage } from './present.ts';
import { type MessageDraft, queueMessages } from './queue.ts';
import { refusalToText } from './recipients.ts';
import { replacePlaceholders, SECRET_MARK } from './templates.ts';

type PlainDraft = MessageDraft & { kind: 'plain'; id: string; userId: string };
type Overrides = Omit<MessageBody, 'to' | 'text' | 'sendAt'>;

const IDEMPOTENCY_CONFLICT = refuse(refusalFor('idempotency_conflict.message'));

function refusalOfTime(sendAt: Date, now: Date): Refusal | null {
  const latest = new Date(now);
  latest.setUTCFullYear(now.getUTCFullYear() + 2);

  if (sendAt < addMs(now, -MINUTE_MS)) return refusalFor('send_at_past');

  return sendAt > latest ? refusalFor('send_at_too_far') : null;
}

function refusalOfContent(plain: Template, text: string): Refusal | null {
  if (plain.dltTemplateId && !plain.dltEntityId) {
    return refusalFor('invalid_request.dlt_entity_not_set', { field: 'dltTemplateId' });
  }
  if (text.includes(SECRET_MARK)) {
    return refusalFor('invalid_request.text_with_picture', { field: 'text' });
  }

  return replacePlaceholders(plain.text, () => text).length > MAX_SMS_LENGTH
    ? refusalFor('invalid_request.text_too_long', { field: 'text', maxLength: MAX_SMS_LENGTH })
    : null;
}

/** The answer that this key got before, if it has been used. */
async function repeatOf({ db }: SmsDeps, draft: PlainDraft): Promise<Result<Message> | null> {
  if (!draft.idempotency) return null;

  const sameKey = and(
    eq(messages.userId, draft.userId),
    eq(messages.idempotencyKey, draft.idempotency.key),
  );
  const [earlier] = await db.select().from(messages).where(sameKey);
  if (!earlier) return null;

  return earlier.fingerprint === draft.idempotency.fingerprint
    ? ok(presentMessage(earlier))
    : IDEMPOTENCY_CONFLICT;
}

async function store(
  deps: SmsDeps,
  draft: PlainDraft,
  overrides: Overrides,
): Promise<Result<Message>> {
  const now = deps.clock.now();
  const settings = await readSettings(deps.db);
  const { templates } = settings;
  const plain: Template = { ...templates.plain, ...overrides };

  const refusal =
    refusalOfContent(plain, draft.values.text) ??
    refusalOfTime(draft.sendAt ?? now, now) ??
    (await refusalToText(deps, { phone: draft.to, kind: draft.kind }));
  if (refusal) return refuse(refusal);

  return inTransaction(deps, async (unit) => {
    await queueMessages(unit, [draft], {
      settings: { ...settings, templates: { ...templates, plain } },
      now,
    });

    return ok(
      presentMessage(only(await unit.db.select().from(messages).where(eq(messages.id, draft.id)))),
    );
  });
}

/** A repeat is answered before any rule is asked, since its time may have passed since. */
export async function scheduleMessage(
  deps: SmsDeps,
  actor: Actor,
  { to, text, sendAt, ...overrides }: MessageBody,
  key: string | undefined,
): Promise<Result<Message>> {
  const phone = await readTypedPhone(deps, 'to', to);
  if (!phone.ok) return phone;

  const at = sendAt ? new Date(sendAt) : undefined;
  const { sender, validitySeconds, dltTemplateId } = overrides;
  const content = JSON.stringify([phone.value, text, at, sender, validitySeconds, dltTemplateId]);
  const fingerprint = deps.keys.derive('message', content).toString('base64url');

  const draft: PlainDraft = {
    id: randomUUID(),
    kind: 'plain',
    to: phone.value,
    values: { text },
    userId: actor.id,
    sendAt: at,
    idempotency: key ? { key, fingerprint } : undefined,
  };

  try {
    return (await repeatOf(deps, draft)) ?? (await store(deps, draft, overrides));
  } catch (error) {
    const twin = brokenUniqueConstraint(error) && (await repeatOf(deps, draft));
    if (!twin) throw error;

    return twin;
  }
}
