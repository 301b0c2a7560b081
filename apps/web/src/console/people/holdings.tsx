import { namesOf } from '@fieldproof/shared/contracts/fields';
import type { HandoverTally } from '@fieldproof/shared/contracts/people';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { Icon, type IconName } from '../../ui/icon.tsx';
import { Item } from '../../ui/list.tsx';

type Holding = keyof HandoverTally;

const HOLDINGS: Record<Holding, { icon: IconName; amount: (count: number) => string; as: string }> =
  {
    stores: {
      icon: 'store',
      amount: (count) => t('{count, plural, one {# store} other {# stores}}', { count }),
      as: t('As the rep or the manager'),
    },
    people: {
      icon: 'people',
      amount: (count) => t('{count, plural, one {# person} other {# people}}', { count }),
      as: t('As their manager'),
    },
    areas: {
      icon: 'map',
      amount: (count) => t('{count, plural, one {# region} other {# regions}}', { count }),
      as: t('Regional or zonal manager'),
    },
    reviews: {
      icon: 'flag',
      amount: (count) => t('{count, plural, one {# review} other {# reviews}}', { count }),
      as: t('Waiting for a decision'),
    },
    followUps: {
      icon: 'calendar',
      amount: (count) => t('{count, plural, one {# follow-up} other {# follow-ups}}', { count }),
      as: t('Promised, not yet made'),
    },
    plans: {
      icon: 'route',
      amount: (count) => t('{count, plural, one {# plan rule} other {# plan rules}}', { count }),
      as: t('With days still to come'),
    },
  };

function heldIn(tally: HandoverTally): Holding[] {
  return namesOf(HOLDINGS).filter((name) => tally[name] > 0);
}

function amountOf(tally: HandoverTally, name: Holding): string {
  return HOLDINGS[name].amount(tally[name]);
}

export function holdsAnything(tally: HandoverTally): boolean {
  return heldIn(tally).length > 0;
}

/** "2 stores and 1 follow-up". */
export function holdingsInWords(tally: HandoverTally): string {
  return new Intl.ListFormat(locale()).format(heldIn(tally).map((name) => amountOf(tally, name)));
}

export function Holdings({ label, tally }: { label: string; tally: HandoverTally }): VNode {
  return (
    <div class="holdings">
      <h3 class="eyebrow">{label}</h3>
      <ul class="list" aria-label={label}>
        {heldIn(tally).map((name) => (
          <Item
            key={name}
            lead={
              <span class="disc">
                <Icon name={HOLDINGS[name].icon} />
              </span>
            }
            title={amountOf(tally, name)}
            detail={HOLDINGS[name].as}
          />
        ))}
      </ul>
    </div>
  );
}
