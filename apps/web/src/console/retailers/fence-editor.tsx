import type { Point } from '@fieldproof/shared/contracts/geofence';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { MapView } from '../../map/map-view.ts';
import type { Shape } from '../../map/shapes.ts';
import { knownSettings } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { Button } from '../../ui/button.tsx';
import { Choice, TextArea, TextField } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import type { Fields } from '../parts/use-fields.ts';
import { cornerLines, type FenceKind, parsePoint, type StoreDraft } from './store-draft.ts';

/** With more corners than this, their handles would hide the outline. */
const MAX_HANDLES = 40;

const FENCES: [FenceKind, string][] = [
  ['default', t('Default')],
  ['circle', t('Own radius')],
  ['polygon', t('Outline')],
];

/** Six decimals are about ten centimetres. */
function pickedText({ latitude, longitude }: Point): string {
  return `${latitude.toFixed(6)}, ${longitude.toFixed(6)}`;
}

function outlineShapes({ values, set }: Fields<StoreDraft>, mayEdit: boolean): Shape[] {
  const lines = cornerLines(values.corners);
  const points = lines.flatMap((line) => parsePoint(line) ?? []);

  const handles = lines.flatMap((line, index): Shape[] => {
    const at = parsePoint(line);
    const onMove = (to: Point): void =>
      set({ corners: lines.with(index, pickedText(to)).join('\n') });

    return at
      ? [
          {
            kind: 'pin',
            at,
            small: true,
            label: t('Corner {number}', { number: index + 1 }),
            onMove,
          },
        ]
      : [];
  });

  if (points.length === 0) return [];
  return [{ kind: 'polygon', points }, ...(mayEdit && lines.length <= MAX_HANDLES ? handles : [])];
}

interface FenceEditorProps {
  fields: Fields<StoreDraft>;
  mayEdit: boolean;
  /** Where the wrong-pin report thinks that the store is. */
  suggested: Point | undefined;
  /** A pin can be moved, but not taken away. */
  needsPin: boolean;
}

/** Everything that can be done on the map can also be typed. */
export function FenceEditor({ fields, mayEdit, suggested, needsPin }: FenceEditorProps): VNode {
  const { values, set, bind } = fields;
  const { name, position, fence, corners } = values;
  const defaultRadius = useShared(knownSettings)?.defaultRadiusMeters ?? 0;
  const radiusMeters = fence === 'circle' ? Number(values.radiusMeters) : defaultRadius;
  const isOutline = fence === 'polygon';
  const positionHint = needsPin
    ? t('Or click the map, or drag the pin.')
    : t('Or click the map. Without a pin, the first visit places one.');

  // The view follows typing, but stays still under the pointer.
  const [typedRounds, setTypedRounds] = useState(0);
  const typed = (field: 'position' | 'corners' | 'radiusMeters') => (text: string) => {
    set({ [field]: text });
    setTypedRounds(typedRounds + 1);
  };

  const movePin = (to: Point): void => set({ position: pickedText(to) });
  const addCorner = (at: Point): void =>
    set({ corners: [...cornerLines(corners), pickedText(at)].join('\n') });

  const shapes = useMemo(() => {
    const at = parsePoint(position);
    const drawn = isOutline ? outlineShapes(fields, mayEdit) : [];
    const onMove = mayEdit && !isOutline ? movePin : undefined;

    if (suggested)
      drawn.push({
        kind: 'pin',
        at: suggested,
        tone: 'bad',
        small: true,
        label: t('Reps were refused here'),
      });
    if (at && !isOutline) drawn.push({ kind: 'circle', at, radiusMeters });
    if (at) drawn.push({ kind: 'pin', at, label: name || t('The store'), showLabel: true, onMove });

    return drawn;
  }, [name, position, fence, corners, radiusMeters, suggested, mayEdit]);

  return (
    <Card flush>
      <MapView
        tall
        label={t('The store’s pin and fence')}
        shapes={shapes}
        fitKey={String(typedRounds)}
        onPick={mayEdit ? (isOutline ? addCorner : movePin) : undefined}
      />
      <fieldset class="plain-fieldset stack card-body" disabled={!mayEdit}>
        {suggested && position !== pickedText(suggested) && (
          <Notice tone="warn" title={t('This pin may be wrong')}>
            {t('Several reps were refused at the red dot.')}
            {mayEdit && !isOutline && (
              <Button size="small" icon="pin" onClick={() => movePin(suggested)}>
                {t('Move the pin there')}
              </Button>
            )}
          </Notice>
        )}
        <Choice
          label={t('Fence')}
          options={FENCES}
          value={fence}
          onChange={(kind) =>
            set({ fence: kind, radiusMeters: values.radiusMeters || String(defaultRadius) })
          }
        />
        {isOutline ? (
          <TextArea
            required
            label={t('Corners')}
            hint={t('Click the map to add a corner, and drag one to move it. Or type one a line.')}
            rows={5}
            value={corners}
            onChange={typed('corners')}
          />
        ) : (
          <div class="columns field-grid">
            <TextField
              label={t('Latitude, longitude')}
              required={needsPin}
              hint={mayEdit ? positionHint : undefined}
              dir="ltr"
              placeholder="12.9116, 77.6389"
              {...bind('position')}
              onChange={typed('position')}
            />
            <TextField
              required
              type="number"
              label={t('Radius in metres')}
              min={1}
              step="any"
              disabled={fence === 'default'}
              value={fence === 'default' ? String(defaultRadius) : values.radiusMeters}
              onChange={typed('radiusMeters')}
            />
          </div>
        )}
      </fieldset>
    </Card>
  );
}
