import { allowsPhotoProof } from '@fieldproof/shared/contracts/photo-proof';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../ui/button.tsx';
import { CodeField } from '../../ui/code-field.tsx';
import { Choice } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { hasFence } from '../location/fix.ts';
import { EnrolStore } from '../stores/enrol-store.tsx';
import type { Draft, Method, Terms } from './draft.ts';
import { obstacleAt } from './no-code.tsx';
import { PhotoProof, type PhotoProps } from './photo-proof.tsx';
import { type CodeProps, SmsCode } from './sms-code.tsx';
import { Step } from './step.tsx';
import { needsPhoto } from './submission.ts';

const WORDS: Record<Method, string> = {
  sms: t('Text message'),
  authenticator: t('Authenticator'),
  photo: t('Photo'),
  none: t('Shop closed'),
  unproved: t('No code'),
};

export function canText(store: Retailer): boolean {
  return obstacleAt(store) === null;
}

export function mayUsePhoto(store: Retailer, settings: Settings, isTextRefused = false): boolean {
  return allowsPhotoProof(
    store,
    settings,
    !store.hasAuthenticator && (isTextRefused || !canText(store)),
  );
}

export function closedShopTerms(store: Retailer, settings: Settings): Terms['closedShop'] {
  if (allowsPhotoProof(store, settings, true)) return 'photo';

  // Without a fence, the code is a visit's only proof.
  return !settings.closedShopNeedsCode && hasFence(store) ? 'gps' : 'attempt';
}

export function methodsAt(store: Retailer, settings: Settings, draft: Draft): Method[] {
  const isPhotoAllowed = mayUsePhoto(store, settings, draft.hasOptedOut);
  const givesCode = store.hasAuthenticator || (canText(store) && !draft.hasOptedOut);

  return [
    ...(canText(store) ? (['sms'] as const) : []),
    'authenticator',
    ...(isPhotoAllowed ? (['photo'] as const) : []),
    ...(isPhotoAllowed || givesCode ? [] : (['unproved'] as const)),
    'none',
  ];
}

/** No box is offered for a code that cannot exist, unless the phone's copy is out of date. */
function AuthenticatorCode(props: CodeProps & { onEnrolled: () => void }): VNode {
  const { store, draft, onType, onEnrolled } = props;
  const [isShownAnyway, setIsShownAnyway] = useState(draft.code !== '');

  if (store.hasAuthenticator || isShownAnyway) {
    return (
      <CodeField
        label={t('Code from the store’s authenticator')}
        hint={t('Needs no signal. It is checked when the visit is sent.')}
        value={draft.code}
        onChange={onType}
      />
    );
  }

  return (
    <>
      <small>{t('This store has no authenticator yet.')}</small>
      {canText(store) && <EnrolStore store={store} onEnrolled={onEnrolled} />}
      <Button size="small" onClick={() => setIsShownAnyway(true)}>
        {t('The shop’s phone shows a code already')}
      </Button>
    </>
  );
}

interface OtherWayProps {
  store: Retailer;
  methods: Method[];
  onMethod: (method: Method) => void;
}

/** What proves a visit with no signal. */
function OtherWay({ store, methods, onMethod }: OtherWayProps): VNode {
  const isByPhoto = !store.hasAuthenticator && methods.includes('photo');

  return (
    <Notice tone="warn" icon="offline" title={t('The signal is weak')}>
      {store.hasAuthenticator || isByPhoto ? (
        <>
          <p>{t('You need not wait: there is a way that needs no signal.')}</p>
          <Button size="small" onClick={() => onMethod(isByPhoto ? 'photo' : 'authenticator')}>
            {isByPhoto ? t('Use a photo') : t('Use the authenticator')}
          </Button>
        </>
      ) : (
        <p>
          {t('Step to the door or outside. If the shop’s phone shows codes, choose Authenticator.')}
        </p>
      )}
    </Notice>
  );
}

interface CodeStepProps extends CodeProps, PhotoProps {
  settings: Settings;
  onMethod: (method: Method) => void;
  onEnrolled: () => void;
}

export function CodeStep({ settings, onMethod, onEnrolled, ...props }: CodeStepProps): VNode {
  const methods = methodsAt(props.store, settings, props.draft);
  const { method, check, capturedAt } = props.draft;
  const isDone =
    method === 'sms'
      ? check?.result === 'valid'
      : method !== 'unproved' && Boolean(capturedAt) && !needsPhoto(props.draft, props.terms);
  const hasNoCode = method === 'photo' || method === 'none';

  return (
    <Step number={2} title={hasNoCode ? t('Proof') : t('Store code')} isDone={isDone}>
      {methods.some((name) => name !== method) && (
        <Choice
          label={t('Where the code comes from')}
          hideLabel
          options={methods.map(
            (name) =>
              [
                name,
                name === 'sms' && props.store.phoneType === 'landline'
                  ? t('Phone call')
                  : WORDS[name],
              ] as const,
          )}
          value={method}
          onChange={onMethod}
        />
      )}
      {method === 'sms' && (
        <SmsCode
          {...props}
          otherWay={<OtherWay store={props.store} methods={methods} onMethod={onMethod} />}
        />
      )}
      {method === 'authenticator' && <AuthenticatorCode {...props} onEnrolled={onEnrolled} />}
      {method === 'unproved' && (
        <Notice tone="warn" title={t('This will not count as a visit')}>
          {t('With no code, it is kept as an attempt, which your manager can excuse.')}
        </Notice>
      )}
      {hasNoCode && (
        <PhotoProof
          {...props}
          onSkip={() => props.update((draft) => ({ ...draft, skipsPhoto: true }))}
        />
      )}
    </Step>
  );
}
