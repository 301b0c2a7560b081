import type { Page } from '@fieldproof/shared/contracts/pages';
import { MAX_STORES_PER_RULE } from '@fieldproof/shared/contracts/plans';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useResource } from '../../api/use-resource.ts';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/form.tsx';
import { Loaded } from '../../ui/states.tsx';
import { Titled } from '../parts/table.tsx';
import { joined } from '../parts/words.ts';

const MAX_MATCHES = 8;

export type Stop = Pick<Retailer, 'id' | 'name'>;

interface StoreOrderProps {
  /** Whose stores are offered until something is typed. */
  repEmail: string | undefined;
  value: Stop[];
  onChange: (stops: Stop[]) => void;
}

function StoreSearch({ repEmail, value, onChange }: StoreOrderProps): VNode {
  const [typed, setTyped] = useState('');
  const q = typed.trim();
  const found = useResource<Page<Retailer>>('/v1/retailers', {
    placed: 'any',
    limit: MAX_STORES_PER_RULE,
    ...(q ? { q, limit: 50 } : { repEmail, sort: 'name' }),
  });

  return (
    <>
      {/* Enter in a search box would otherwise save the rule. */}
      <TextField
        type="search"
        label={t('Find a store to add')}
        value={typed}
        onChange={setTyped}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Loaded resource={found}>
        {({ data }) => {
          const others = data.filter((store) => value.every(({ id }) => id !== store.id));
          if (others.length === 0) return <p class="muted">{t('No other store matches.')}</p>;

          return (
            <ul class="plan-stops" aria-label={t('Stores to add')}>
              {others.slice(0, MAX_MATCHES).map((store) => (
                <li key={store.id}>
                  <Titled title={store.name} detail={joined(store.code, store.territory)} />
                  <Button
                    size="small"
                    icon="plus"
                    label={t('Add {name}', { name: store.name })}
                    onClick={() => onChange([...value, store])}
                  />
                </li>
              ))}
            </ul>
          );
        }}
      </Loaded>
    </>
  );
}

/** A rule's stores, in the order of the calls. */
export function StoreOrder(props: StoreOrderProps): VNode {
  const { value, onChange } = props;
  const without = (index: number): Stop[] => value.toSpliced(index, 1);

  return (
    <fieldset class="plain-fieldset stack">
      <legend>{t('Stores, in order')}</legend>
      <ol class="plan-stops" aria-label={t('Stores, in order')}>
        {value.map((stop, index) => (
          <li key={stop.id}>
            <span>
              {index + 1}. <bdi>{stop.name}</bdi>
            </span>
            <Button
              size="small"
              variant="quiet"
              icon="up"
              label={t('Move {name} up', { name: stop.name })}
              disabled={index === 0}
              onClick={() => onChange(without(index).toSpliced(index - 1, 0, stop))}
            />
            <Button
              size="small"
              variant="quiet"
              icon="down"
              label={t('Move {name} down', { name: stop.name })}
              disabled={index === value.length - 1}
              onClick={() => onChange(without(index).toSpliced(index + 1, 0, stop))}
            />
            <Button
              size="small"
              variant="quiet"
              icon="close"
              label={t('Remove {name}', { name: stop.name })}
              onClick={() => onChange(without(index))}
            />
          </li>
        ))}
      </ol>
      {value.length < MAX_STORES_PER_RULE && <StoreSearch {...props} />}
    </fieldset>
  );
}
