import type { Geofence, Point } from '@fieldproof/shared/contracts/geofence';

export type MapTone = 'brand' | 'info' | 'warn' | 'bad' | 'neutral';

export interface Pin {
  kind: 'pin';
  at: Point;
  /** Its accessible name and tooltip. Always shown as text. */
  label: string;
  /** A number or a letter inside the pin. */
  mark?: string;
  /** Keeps the label on show, which is what makes a map without tiles readable. */
  showLabel?: boolean;
  /** A dot, for when there are many or it lies beside a pin that matters more. */
  small?: boolean;
  onSelect?: () => void;
  /** Makes the pin draggable. */
  onMove?: (to: Point) => void;
}

export type Shape = { tone?: MapTone } & (
  | Pin
  | { kind: 'circle'; at: Point; radiusMeters: number; dashed?: boolean }
  | { kind: 'polygon' | 'line'; points: Point[]; dashed?: boolean }
);

export interface MapProps {
  /** What the map shows, for a screen reader. */
  label: string;
  shapes: Shape[];
  /** The view fits the shapes at first, and again whenever this changes. */
  fitKey?: string;
  tall?: boolean;
  onPick?: (at: Point) => void;
}

export function fenceShape(
  store: Point & { geofence: Geofence | null },
  defaultRadiusMeters: number,
): Shape {
  const { polygon, circle } = store.geofence ?? {};

  return polygon
    ? { kind: 'polygon', points: polygon.vertices }
    : { kind: 'circle', at: store, radiusMeters: circle?.radiusMeters ?? defaultRadiusMeters };
}
