import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { rich } from '../../language/rich.ts';
import { LinkButton } from '../../ui/button.tsx';
import { DialogButton } from '../parts/actions.tsx';
import { InviteForm } from '../people/invitation.tsx';
import { InviteEveryone } from '../people/invite-everyone.tsx';
import { EnrolStores } from '../retailers/enrol-stores.tsx';
import { isDone, Step, type StepProps } from './step.tsx';
import { whyNoCode } from './wording.ts';

export function StoresStep({ setup }: StepProps): VNode {
  const { stores, storesWithoutPin } = setup.counts;

  const actions = (
    <>
      <LinkButton icon="upload" href="/console/import">
        {t('Import stores')}
      </LinkButton>
      <LinkButton href="/console/stores/new">{t('Add a store')}</LinkButton>
    </>
  );

  return (
    <Step title={t('Stores')} icon="store" done={isDone(setup, 'stores')} actions={actions}>
      <p>
        {stores === 0
          ? t('A spreadsheet will do, with or without coordinates.')
          : t('{stores, plural, one {# store} other {# stores}}.', { stores })}{' '}
        {storesWithoutPin > 0 &&
          t(
            '{storesWithoutPin, plural, one {# has} other {# have}} no pin: the first visit places it.',
            { storesWithoutPin },
          )}
      </p>
    </Step>
  );
}

export function PeopleStep({ setup, onChange }: StepProps): VNode {
  const { people } = setup.counts;

  const actions = (
    <>
      <LinkButton icon="upload" href="/console/import?kind=users">
        {t('Import people')}
      </LinkButton>
      <DialogButton words={t('Add a person')} onClose={onChange}>
        {() => <InviteForm />}
      </DialogButton>
    </>
  );

  return (
    <Step title={t('People')} icon="people" done={isDone(setup, 'people')} actions={actions}>
      <p>
        {people === 0
          ? t('Your reps and their managers. Each needs a phone, an email or an employee code.')
          : t('{people, plural, one {# rep or manager} other {# reps and managers}}.', { people })}
      </p>
    </Step>
  );
}

/** Links are for phones, so one that is sent before there is an address for them is wasted. */
function AddressFirst({ setup }: Pick<StepProps, 'setup'>): VNode | null {
  return isDone(setup, 'publicUrl') ? null : (
    <p>{t('Set the address above before you send links.')}</p>
  );
}

export function SignedInStep({ setup }: StepProps): VNode {
  const { people, neverSignedIn } = setup.counts;
  const isWaiting = neverSignedIn > 0;

  return (
    <Step
      title={t('Invitations')}
      icon="send"
      done={isDone(setup, 'signedIn')}
      actions={isWaiting && <InviteEveryone />}
    >
      {isWaiting ? (
        <>
          <p>
            {rich(
              '<a>{neverSignedIn, plural, one {# person has} other {# people have}} never signed in</a>.',
              {
                neverSignedIn,
                a: (inside) => <a href="/console/people?active=true&signedIn=false">{inside}</a>,
              },
            )}{' '}
            {setup.smsAvailable
              ? t('Text, download or print their links.')
              : t('Download or print their links.')}
          </p>
          <AddressFirst setup={setup} />
        </>
      ) : (
        <p>
          {people === 0
            ? t('Each person gets a link that signs them in.')
            : t('Everyone has signed in.')}
        </p>
      )}
    </Step>
  );
}

export function CodesStep({ setup }: StepProps): VNode {
  const { stores, storesEnrolled, storesWithoutCode } = setup.counts;
  const mayEnrol = storesEnrolled < stores;

  return (
    <Step
      title={t('How stores give codes')}
      icon="lock"
      done={isDone(setup, 'codes')}
      actions={mayEnrol && <EnrolStores />}
    >
      <p>
        {t(
          'An enrolled store shows its code on its own phone, free and with no signal. A rep can enrol it on the spot.',
        )}{' '}
        {setup.smsAvailable
          ? t('Other stores get a text at each visit, unless they have a landline or no phone.')
          : t('No SMS provider is set on the server (SMS_PROVIDERS), so no store can be texted.')}
      </p>
      {stores > 0 && (
        <p>
          {t('{storesEnrolled, number} of {stores, number} enrolled.', { storesEnrolled, stores })}{' '}
          {storesWithoutCode > 0 && (
            <a href="/console/stores?placed=any&canGiveCode=false" title={whyNoCode(setup)}>
              {t('{storesWithoutCode, plural, one {# store} other {# stores}} cannot give a code', {
                storesWithoutCode,
              })}
            </a>
          )}
        </p>
      )}
      {mayEnrol && <AddressFirst setup={setup} />}
    </Step>
  );
}

export function FirstVisitStep({ setup }: StepProps): VNode {
  const done = isDone(setup, 'firstVisit');
  const awaitsPin = !done && setup.counts.storesWithProvisionalPin > 0;

  const actions = awaitsPin && (
    <LinkButton variant="primary" href="/console/review/proposals?kind=pin">
      {t('Confirm pins')}
    </LinkButton>
  );

  return (
    <Step title={t('First verified visit')} icon="pin" done={done} actions={actions}>
      <p>
        {done && t('A visit has been proved by its code and its place.')}
        {awaitsPin &&
          t('A visit has placed its store’s pin, and is verified once that is confirmed.')}
        {!done &&
          !awaitsPin &&
          t('At a store, a rep opens Log a visit and types the store’s code.')}
      </p>
    </Step>
  );
}
