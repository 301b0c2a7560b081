import { randomUUID } from 'node:crypto';
import type { Db } from '../../base/db/database.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { anyOf } from '../../base/db/sets.ts';
import { addMs } from '../../base/kernel/clock.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import type { Refusal } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import type { RollOutLink, RollOutOptions, RollOutSummary } from '../../contracts/roll-outs.ts';
import { inDirectory } from '../../directory/retailers/save.ts';
import type { LinkKind } from '../../messaging/messages/jobs.ts';
import { cancelLinkTexts, openLinkTexts } from '../../messaging/messages/link-texts.ts';
import { type MessageDraft, queueMessages } from '../../messaging/messages/queue.ts';
import { measureSms } from '../../messaging/messages/segments.ts';
import { chooseTemplate, type TextSettings } from '../../messaging/messages/template-choice.ts';
import { fillTemplate, variableLimitOf, withSecret } from '../../messaging/messages/templates.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import { planRollOut, type Step } from './plan.ts';
import { isReached, type Recipient } from './recipient.ts';

type LinkDraft = Extract<MessageDraft, { kind: LinkKind }>;
type Wording<Draft = LinkDraft> = Draft extends LinkDraft
  ? Pick<Draft, 'kind' | 'values' | 'userId'>
  : never;

interface Issued {
  recipientId: string;
  /** The sender derives the link from this. */
  messageId: string;
  url: string;
}

/** What differs between inviting people and enrolling stores. */
export interface Campaign {
  kind: LinkKind;
  validMs: number;
  findRecipients(db: Db, now: Date): Promise<Recipient[]>;
  wordingFor(recipient: Recipient): Wording;
  urlOf(publicUrl: string, messageId: string): string;
  /** Stores a link for each, in the place of their last one. */
  issue(db: Db, recipients: Recipient[], times: { now: Date; expiresAt: Date }): Promise<Issued[]>;
}

export type RollOutEntry = Omit<RollOutLink, 'problem'> & { id: string; refusal?: Refusal };

export interface RollOut {
  entries: RollOutEntry[];
  summary: RollOutSummary;
}

function summarise(
  steps: Step[],
  campaign: Campaign,
  settings: TextSettings,
  publicUrl: string,
): RollOutSummary {
  const linked = steps.filter(({ refusal }) => !refusal);
  const texted = linked.filter(({ text }) => text);
  const sampleUrl = campaign.urlOf(publicUrl, randomUUID());

  function segmentsOf({ recipient }: Step): number {
    const { kind, values } = campaign.wordingFor(recipient);

    const { template } = chooseTemplate(settings, kind, recipient.language);
    const text = fillTemplate(
      template.text,
      values,
      variableLimitOf(template, recipient.phone ?? ''),
    );

    return measureSms(withSecret(text, sampleUrl)).segments;
  }

  return {
    links: linked.length,
    texts: texted.length,
    segments: texted.reduce((sum, step) => sum + segmentsOf(step), 0),
    replaced: linked.filter(({ recipient }) => isReached(recipient)).length,
    skipped: steps.length - linked.length,
    lastTextAt: texted.at(-1)?.text?.sendAt.toISOString() ?? null,
    publicUrl,
  };
}

function entryOf({ recipient, refusal }: Step): RollOutEntry {
  const { id, name, code, phone, address, repName } = recipient;

  return { id, name, code, phone, address, repName, refusal };
}

/**
 * The links and their texts commit together, so a restart loses none. Roll-outs take turns at the
 * directory's lock, so the same request, however soon, finds everyone reached and texts nobody twice.
 */
export function rollOut(
  deps: SmsDeps,
  campaign: Campaign,
  options: RollOutOptions,
): Promise<RollOut> {
  return (options.dryRun ? inTransaction : inDirectory)(deps, async (unit) => {
    const { db } = unit;
    const now = deps.clock.now();
    const settings = await readSettings(db);
    const recipients = await campaign.findRecipients(db, now);

    const phones = recipients.flatMap(({ phone }) => phone ?? []);
    const wanted = { kind: campaign.kind, phones, settings, now };
    const texts = options.by === 'text' ? await openLinkTexts({ ...deps, db }, wanted) : null;

    const steps = planRollOut(recipients, options, texts, now);
    const publicUrl = await readPublicUrl({ ...deps, db });
    const summary = summarise(steps, campaign, settings, publicUrl);
    if (options.dryRun) return { entries: steps.map(entryOf), summary };

    const linked = steps.flatMap(({ recipient, refusal }) => (refusal ? [] : recipient));
    const outdatedIds = linked.flatMap(({ link }) => link?.text?.id ?? []);
    const expiresAt = addMs(now, campaign.validMs);

    await cancelLinkTexts(db, anyOf(messages.id, outdatedIds), now);

    const issued = await campaign.issue(db, linked, { now, expiresAt });
    const links = indexBy(issued, ({ recipientId }) => recipientId);

    const drafts = steps.flatMap(({ recipient, text }) =>
      text
        ? {
            ...campaign.wordingFor(recipient),
            ...text,
            language: recipient.language,
            id: links.get(recipient.id)?.messageId,
          }
        : [],
    );
    await queueMessages(unit, drafts, { settings, now });

    const entries = steps.map((step) => {
      const link = links.get(step.recipient.id);
      if (!link) return entryOf(step);

      // A texted link is for its recipient's eyes alone.
      const handle = step.text ? { messageId: link.messageId } : { url: link.url };

      return { ...entryOf(step), ...handle, expiresAt: expiresAt.toISOString() };
    });

    return { entries, summary };
  });
}
