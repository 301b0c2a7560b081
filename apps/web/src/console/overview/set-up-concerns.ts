import type { Setup } from '@fieldproof/shared/contracts/set-up';
import { t } from '@fieldproof/shared/contracts/words';
import type { IconName } from '../../ui/icon.tsx';
import type { Tone } from '../../ui/notice.tsx';
import { whyNoCode } from '../set-up/wording.ts';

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
      words: t('{storesWithoutCode, plural, one {# store} other {# stores}} cannot be verified', {
        storesWithoutCode,
      }),
      detail: whyNoCode(setup),
    },
    storesWithoutPin > 0 && {
      href: '/console/stores?placed=false',
      icon: 'store',
      tone: 'info',
      words: t('{storesWithoutPin, plural, one {# store has} other {# stores have}} no pin', {
        storesWithoutPin,
      }),
      detail: t('The first visit places it'),
    },
    storesWithProvisionalPin > 0 && {
      href: '/console/review/proposals?kind=pin',
      icon: 'pin',
      tone: 'warn',
      words: t('{storesWithProvisionalPin, plural, one {# pin} other {# pins}} to confirm', {
        storesWithProvisionalPin,
      }),
      detail: t('Visits there are not verified until then'),
    },
    neverSignedIn > 0 && {
      href: '/console/people?active=true&signedIn=false',
      icon: 'people',
      tone: 'warn',
      words: t(
        '{neverSignedIn, plural, one {# person has} other {# people have}} never signed in',
        { neverSignedIn },
      ),
      detail: t('See who, and invite them'),
    },
    stepsLeft > 0 && {
      href: '/console/settings/set-up',
      icon: 'settings',
      tone: 'info',
      words: t('{stepsLeft, plural, one {# step} other {# steps}} of the set-up left', {
        stepsLeft,
      }),
      detail: t('Open the checklist'),
    },
  ];

  return concerns.filter((concern) => concern !== false);
}
