import type { Setup } from '@fieldproof/shared/contracts/set-up';
import type { IconName } from '../../ui/icon.tsx';
import type { Tone } from '../../ui/notice.tsx';
import { counted, whyNoCode } from '../set-up/wording.ts';

export interface Concern {
  href: string;
  icon: IconName;
  tone: Tone;
  words: string;
  detail: string;
}

/** What keeps visits from being verified, for as long as it does. Each leads to its remedy. */
export function setupConcerns(setup: Setup): Concern[] {
  const { storesWithoutCode, storesWithoutPin, storesWithProvisionalPin, neverSignedIn } =
    setup.counts;
  const stepsLeft = setup.steps.filter((step) => !step.done).length;

  const concerns: (Concern | false)[] = [
    storesWithoutCode > 0 && {
      href: '/console/stores?placed=any&canGiveCode=false',
      icon: 'lock',
      tone: 'bad',
      words: `${counted(storesWithoutCode, 'store', 'stores')} cannot be verified`,
      detail: whyNoCode(setup),
    },
    storesWithoutPin > 0 && {
      href: '/console/stores?placed=false',
      icon: 'store',
      tone: 'info',
      words: `${counted(storesWithoutPin, 'store has', 'stores have')} no pin`,
      detail: 'The first visit places it',
    },
    storesWithProvisionalPin > 0 && {
      href: '/console/review/proposals?kind=pin',
      icon: 'pin',
      tone: 'warn',
      words: `${counted(storesWithProvisionalPin, 'pin', 'pins')} to confirm`,
      detail: 'Visits there are not verified until then',
    },
    neverSignedIn > 0 && {
      href: '/console/people?active=true&signedIn=false',
      icon: 'people',
      tone: 'warn',
      words: `${counted(neverSignedIn, 'person has', 'people have')} never signed in`,
      detail: 'See who, and invite them',
    },
    stepsLeft > 0 && {
      href: '/console/settings/set-up',
      icon: 'settings',
      tone: 'info',
      words: `${counted(stepsLeft, 'step', 'steps')} of the set-up left`,
      detail: 'Open the checklist',
    },
  ];

  return concerns.filter((concern) => concern !== false);
}
