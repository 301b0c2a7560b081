import type { VNode } from 'preact';
import { LinkButton } from '../../ui/button.tsx';
import { count } from '../../ui/format.ts';
import { DialogButton } from '../parts/actions.tsx';
import { InviteForm } from '../people/invitation.tsx';
import { InviteEveryone } from '../people/invite-everyone.tsx';
import { EnrolStores } from '../retailers/enrol-stores.tsx';
import { isDone, Step, type StepProps } from './step.tsx';
import { counted, whyNoCode } from './wording.ts';

export function StoresStep({ setup }: StepProps): VNode {
  const { stores, storesWithoutPin } = setup.counts;

  const actions = (
    <>
      <LinkButton icon="upload" href="/console/import">
        Import stores
      </LinkButton>
      <LinkButton href="/console/stores/new">Add a store</LinkButton>
    </>
  );

  return (
    <Step title="Stores" icon="store" done={isDone(setup, 'stores')} actions={actions}>
      <p>
        {stores === 0
          ? 'A spreadsheet will do, with or without coordinates.'
          : `${count(stores, 'store')}.`}
        {storesWithoutPin > 0 &&
          ` ${counted(storesWithoutPin, 'has', 'have')} no pin: the first visit places it.`}
      </p>
    </Step>
  );
}

export function PeopleStep({ setup, onChange }: StepProps): VNode {
  const { people } = setup.counts;

  const actions = (
    <>
      <LinkButton icon="upload" href="/console/import?kind=users">
        Import people
      </LinkButton>
      <DialogButton words="Add a person" onClose={onChange}>
        {() => <InviteForm />}
      </DialogButton>
    </>
  );

  return (
    <Step title="People" icon="people" done={isDone(setup, 'people')} actions={actions}>
      <p>
        {people === 0
          ? 'Your reps and their managers. Each needs a phone, an email or an employee code.'
          : `${counted(people, 'rep or manager', 'reps and managers')}.`}
      </p>
    </Step>
  );
}

/** Links are for phones, so one that is sent before there is an address for them is wasted. */
function AddressFirst({ setup }: Pick<StepProps, 'setup'>): VNode | null {
  return isDone(setup, 'publicUrl') ? null : <p>Set the address above before you send links.</p>;
}

export function SignedInStep({ setup }: StepProps): VNode {
  const { people, neverSignedIn } = setup.counts;
  const isWaiting = neverSignedIn > 0;

  return (
    <Step
      title="Invitations"
      icon="send"
      done={isDone(setup, 'signedIn')}
      actions={isWaiting && <InviteEveryone />}
    >
      {isWaiting ? (
        <>
          <p>
            <a href="/console/people?active=true&signedIn=false">
              {counted(neverSignedIn, 'person has', 'people have')} never signed in
            </a>
            . {setup.smsAvailable ? 'Text, download or print' : 'Download or print'} their links.
          </p>
          <AddressFirst setup={setup} />
        </>
      ) : (
        <p>
          {people === 0 ? 'Each person gets a link that signs them in.' : 'Everyone has signed in.'}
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
      title="How stores give codes"
      icon="lock"
      done={isDone(setup, 'codes')}
      actions={mayEnrol && <EnrolStores />}
    >
      <p>
        An enrolled store shows its code on its own phone, free and with no signal. A rep can enrol
        it on the spot.{' '}
        {setup.smsAvailable
          ? 'Other stores get a text at each visit, unless they have a landline or no phone.'
          : 'No SMS provider is set on the server (SMS_PROVIDERS), so no store can be texted.'}
      </p>
      {stores > 0 && (
        <p>
          {storesEnrolled.toLocaleString()} of {stores.toLocaleString()} enrolled.{' '}
          {storesWithoutCode > 0 && (
            <a href="/console/stores?placed=any&canGiveCode=false" title={whyNoCode(setup)}>
              {count(storesWithoutCode, 'store')} cannot give a code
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
    <LinkButton variant="primary" href="/console/review/proposals">
      Confirm pins
    </LinkButton>
  );

  return (
    <Step title="First verified visit" icon="pin" done={done} actions={actions}>
      <p>
        {done && 'A visit has been proved by its code and its place.'}
        {awaitsPin && 'A visit has placed its store’s pin, and is verified once that is confirmed.'}
        {!done && !awaitsPin && 'At a store, a rep opens Log a visit and types the store’s code.'}
      </p>
    </Step>
  );
}
