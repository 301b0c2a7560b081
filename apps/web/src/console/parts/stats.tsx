import { locale } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import type { Tone } from '../../ui/notice.tsx';

export interface Stat {
  label: string;
  value: string | number;
  note?: string;
  tone?: Tone;
  href?: string;
}

export function Stats({ stats }: { stats: Stat[] }): VNode {
  return (
    <ul class="stats">
      {stats.map(({ label, value, note, tone, href }) => (
        <li key={label} class={tone && `tone-${tone}`}>
          {href ? <a href={href}>{label}</a> : <span>{label}</span>}
          <strong>
            <bdi>{value.toLocaleString(locale())}</bdi>
          </strong>
          {note && <small>{note}</small>}
        </li>
      ))}
    </ul>
  );
}
