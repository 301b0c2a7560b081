import { directionOf, locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Candidate } from './use-candidates.ts';

const FULL_HEIGHT_PX = 288;
const MARGIN_PX = 12;

/** Opens towards the side with room, and stays inside its dialog or the screen. */
function place(popup: HTMLElement): void {
  const box = (popup.parentElement ?? popup).getBoundingClientRect();
  const frame =
    popup.closest('dialog')?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth, innerHeight);
  const below = frame.bottom - box.bottom - MARGIN_PX;
  const above = box.top - frame.top - MARGIN_PX;
  const roomAhead =
    directionOf(locale()) === 'rtl' ? box.right - frame.left : frame.right - box.left;
  const opensUp = below < FULL_HEIGHT_PX && above > below;

  popup.classList.toggle('picker-up', opensUp);
  popup.classList.toggle('picker-backwards', popup.offsetWidth > roomAhead);
  popup.style.maxHeight = `${Math.min(FULL_HEIGHT_PX, opensUp ? above : below)}px`;
}

interface CandidateListProps {
  /** An option's id is this and its index. */
  id: string;
  candidates: Candidate[];
  activeIndex: number;
  note: string | undefined;
  onPick: (candidate: Candidate) => void;
}

export function CandidateList(props: CandidateListProps): VNode {
  const { id, candidates, activeIndex, note, onPick } = props;
  const popup = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (popup.current) place(popup.current);
  }, []);

  useLayoutEffect(() => {
    document.getElementById(`${id}-${activeIndex}`)?.scrollIntoView({ block: 'nearest' });
  }, [activeIndex]);

  return (
    // The focus stays in the box, whatever is pressed here.
    <div
      class="picker-popup"
      ref={popup}
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
    >
      <ul id={id} role="listbox" aria-label={t('People')}>
        {candidates.map((candidate, index) => (
          <li
            key={candidate.email}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === activeIndex}
            onClick={() => onPick(candidate)}
          >
            <strong>
              <bdi>{candidate.name}</bdi>
            </strong>
            <small>{candidate.detail}</small>
          </li>
        ))}
      </ul>
      <p role="status">{note}</p>
    </div>
  );
}
