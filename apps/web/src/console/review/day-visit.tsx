import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { hashesOf, PhotoStrip } from '../../photos/photo-strip.tsx';
import { Button } from '../../ui/button.tsx';
import { classes } from '../../ui/classes.ts';
import { formatTime } from '../../ui/format.ts';
import { joined } from '../parts/words.ts';
import { EarlierPhotos } from '../visits/earlier-photos.tsx';
import { Standing } from '../visits/standing.tsx';
import { FLAG_WORDS, outcomeInWords, stayInWords } from '../visits/wording.ts';
import { toneOf } from './day-route.tsx';
import { type Decision, isDecided } from './decisions.ts';

interface DayVisitProps {
  visit: Visit;
  number: number;
  isChosen: boolean;
  onChoose: () => void;
  onDecide: (decision: Decision) => void;
  onUndo: () => void;
}

export function DayVisit(props: DayVisitProps): VNode {
  const { visit, number, isChosen, onChoose, onDecide, onUndo } = props;
  const { name, timeZone } = visit.retailer;
  const [tone, stay] = [toneOf(visit), stayInWords(visit)];

  return (
    <li class="item day-visit" tabIndex={-1} aria-current={isChosen} onFocusIn={onChoose}>
      <span class={classes('disc', tone !== 'brand' && `tone-${tone}`)}>{number}</span>
      <span class="item-words">
        <a href={`/console/visits/${visit.id}`}>
          <strong dir="auto">{name}</strong>
        </a>
        <small>
          {joined(
            formatTime(visit.capturedAt, timeZone),
            stay && t('stayed {stay}', { stay }),
            outcomeInWords(visit),
          )}
        </small>
        {visit.review.status === 'pending' ? (
          <small class="day-visit-flags">
            {joined(...visit.flags.map((flag) => FLAG_WORDS[flag]))}
          </small>
        ) : (
          <Standing visit={visit} />
        )}
        {isChosen && <PhotoStrip photos={hashesOf(visit)} />}
        {isChosen && <EarlierPhotos visit={visit} />}
        {isDecided(visit) && visit.review.note && (
          <small>
            <q dir="auto">{visit.review.note}</q>
          </small>
        )}
      </span>
      {visit.mayReview && isDecided(visit) && (
        <Button
          size="small"
          variant="quiet"
          label={t('Undo visit {number}, {name}', { number, name })}
          onClick={onUndo}
        >
          {t('Undo')}
        </Button>
      )}
      {visit.mayReview && !isDecided(visit) && (
        <span class="row">
          <Button
            size="small"
            icon="check"
            label={t('Approve visit {number}, {name}', { number, name })}
            onClick={() => onDecide('approved')}
          />
          <Button
            size="small"
            variant="danger"
            icon="close"
            label={t('Reject visit {number}, {name}', { number, name })}
            onClick={() => onDecide('rejected')}
          />
        </span>
      )}
    </li>
  );
}
