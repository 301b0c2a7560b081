import { type Channel, channelsSuiting } from '@fieldproof/shared/contracts/channels';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { CodeCheck, Verification } from '@fieldproof/shared/contracts/verifications';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { api, toApiError } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { useLoad } from '../../api/use-resource.ts';
import { codeChannels } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { CodeField } from '../../ui/code-field.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { useAfterPause } from '../../ui/use-after-pause.ts';
import { Delivery, useMessage } from './delivery.tsx';
import { CODE_LENGTH, type Draft, withoutCode } from './draft.ts';

const RESEND_WAIT_SECONDS = 30;
const SLOW_MS = 4000;

export interface CodeProps {
  store: Retailer;
  draft: Draft;
  /** The rep is outside the fence and has not said why, so a text would be wasted. */
  isTextHeld: boolean;
  update: (change: (draft: Draft) => Draft) => void;
  onType: (typed: string) => void;
}

const FIRST_WORDS: Record<Channel, string> = {
  sms: t('Text the code to the store'),
  whatsapp: t('Send the code by WhatsApp'),
  voice: t('Call the store with the code'),
};

const INSTEAD_WORDS: Record<Channel, string> = {
  sms: t('Text it instead'),
  whatsapp: t('Use WhatsApp instead'),
  voice: t('Call the shop instead'),
};

const DEAD_ENDS = {
  expired: t('This code has expired'),
  locked: t('This code is locked after too many wrong tries'),
  used: t('This code was already used'),
};

function CheckNotice({ check: { result, attemptsRemaining } }: { check: CodeCheck }): VNode {
  if (result === 'valid') return <Notice tone="good" title={t('The code is valid')} />;

  if (result === 'invalid' && attemptsRemaining > 0) {
    return (
      <Notice tone="bad" title={t('That code is not right')}>
        {t('{attemptsRemaining, plural, one {# try} other {# tries}} left.', { attemptsRemaining })}
      </Notice>
    );
  }

  return (
    <Notice tone="bad" title={DEAD_ENDS[result === 'invalid' ? 'locked' : result]}>
      {t('Send a new one.')}
    </Notice>
  );
}

function useSecondsToResend(askedAt: string | undefined): number {
  const [, setTicks] = useState(0);
  const waitedSeconds = askedAt ? (Date.now() - Date.parse(askedAt)) / 1000 : Infinity;
  const seconds = Math.max(0, Math.ceil(RESEND_WAIT_SECONDS - waitedSeconds));

  useEffect(() => {
    const timer = seconds > 0 ? setInterval(() => setTicks((ticks) => ticks + 1), 500) : undefined;

    return () => clearInterval(timer);
  }, [seconds > 0]);

  return seconds;
}

/** `otherWay` is shown when the text cannot be asked for, or is slow to be. */
export function SmsCode(props: CodeProps & { otherWay: VNode }): VNode {
  const { store, draft, isTextHeld, update, onType, otherWay } = props;

  const { verificationId, code, check, sent } = draft;
  const secondsToResend = useSecondsToResend(sent?.askedAt);

  const answerBox = useRef<HTMLDivElement>(null);

  const [usual = 'sms', ...others] = channelsSuiting(codeChannels(), store.phoneType);

  // The server moves a code on by itself when one channel fails.
  const message = useMessage(sent?.messageId);
  const inUse = message?.channel ?? sent?.channel ?? usual;

  const send = useAction(async (channel?: Channel) => {
    try {
      const answer = await api.post<Verification>('/v1/verifications', {
        retailerId: store.id,
        channel,
      });

      update((current) => ({
        // The rep may have gone another way meanwhile, and that proof must stay.
        ...(current.method === 'sms' ? withoutCode(current) : current),
        verificationId: answer.id,
        sent: { ...answer, askedAt: new Date().toISOString() },
      }));
    } catch (thrown) {
      if (toApiError(thrown).problem.code === 'opted_out')
        update((current) => ({ ...current, hasOptedOut: true }));
      throw thrown;
    }
  });

  const isSlow = useAfterPause(send.busy, SLOW_MS) && send.busy;
  const wayOut = (isSlow || send.error?.isOffline) && otherWay;

  const needsCheck = verificationId && code.length === CODE_LENGTH && !check;

  const checking = useLoad(needsCheck ? `${verificationId} ${code}` : null, async () => {
    const answer = await api.post<CodeCheck>(`/v1/verifications/${verificationId}/check`, { code });

    update((current) => (current.code === code ? { ...current, check: answer } : current));
  });

  // On a phone the answer may lie under the keyboard.
  useEffect(() => {
    answerBox.current?.scrollIntoView({ block: 'nearest' });
  }, [check]);

  if (!verificationId) {
    return (
      <>
        <ErrorNotice error={send.error} />
        <Button
          variant="primary"
          icon={usual === 'voice' ? 'phone' : 'message'}
          busy={send.busy}
          disabled={isTextHeld}
          onClick={() => send.run()}
        >
          {FIRST_WORDS[usual]}
        </Button>
        {wayOut}
        {isTextHeld && <small>{t('First go to the store, or press “I am at the store”.')}</small>}
      </>
    );
  }

  const isValid = check?.result === 'valid';
  const isDead = check && !isValid && (check.result !== 'invalid' || !check.attemptsRemaining);
  const mustWait = secondsToResend > 0 && !isDead;

  return (
    <>
      {sent && <Delivery sent={sent} message={message} channel={inUse} />}
      <CodeField
        label={t('Code from the shopkeeper')}
        value={code}
        isNext={!code}
        onChange={onType}
      />
      {check && (
        <div ref={answerBox}>
          <CheckNotice check={check} />
        </div>
      )}
      {needsCheck && !checking.error && <Notice>{t('Checking the code…')}</Notice>}
      {checking.error && (
        <Notice tone="neutral">
          {t(
            'The code cannot be checked just now. Carry on: it is checked when the visit is sent.',
          )}
        </Notice>
      )}
      <ErrorNotice error={send.error} />
      {wayOut}
      {!isValid && (
        <Button size="small" busy={send.busy} disabled={mustWait} onClick={() => send.run(inUse)}>
          {mustWait
            ? t('Send it again in {seconds} s', { seconds: secondsToResend })
            : isDead
              ? t('Send a new code')
              : t('Send it again')}
        </Button>
      )}
      {!isValid &&
        [usual, ...others]
          .filter((channel) => channel !== inUse)
          .map((channel) => (
            <Button
              key={channel}
              size="small"
              variant="quiet"
              disabled={send.busy}
              onClick={() => send.run(channel)}
            >
              {INSTEAD_WORDS[channel]}
            </Button>
          ))}
    </>
  );
}
