import type { Point } from '@fieldproof/shared/contracts/geofence';
import * as L from 'leaflet';
import type { Pin, Shape } from './shapes.ts';

const PIN_PIXELS = 28;
const DOT_PIXELS = 18;

function toLatLng({ latitude, longitude }: Point): L.LatLng {
  return L.latLng(latitude, longitude);
}

export function toPoint(position: L.LatLng): Point {
  const { lat, lng } = position.wrap();

  return { latitude: lat, longitude: lng };
}

/** Leaflet reads a string as HTML, so words reach it only inside an element. */
export function textElement(text: string): HTMLElement {
  return Object.assign(document.createElement('span'), { textContent: text, dir: 'auto' });
}

function pinLayer(
  { at, label, mark = '', small, showLabel, onSelect, onMove }: Pin,
  tone: string,
  order: number,
): L.Layer {
  const pixels = small ? DOT_PIXELS : PIN_PIXELS;
  const marker = L.marker(toLatLng(at), {
    draggable: Boolean(onMove),
    zIndexOffset: order * PIN_PIXELS,
    icon: L.divIcon({
      className: `map-pin ${tone}`,
      html: textElement(mark),
      iconSize: [pixels, pixels],
    }),
  });

  return marker
    .bindTooltip(textElement(label), {
      permanent: showLabel,
      direction: 'top',
      offset: [0, -pixels / 2],
    })
    .on('add', () => marker.getElement()?.setAttribute('aria-label', label))
    .on('click', () => onSelect?.())
    .on('keypress', (event) => event.originalEvent.key === 'Enter' && onSelect?.())
    .on('dragend', () => onMove?.(toPoint(marker.getLatLng())));
}

/** Where two pins overlap, the one of the higher `order` lies on top. */
export function layerOf(shape: Shape, order: number): L.Layer {
  const tone = `map-${shape.tone ?? 'brand'}`;

  if (shape.kind === 'pin') return pinLayer(shape, tone, order);

  const style = {
    className: `map-path ${tone}`,
    interactive: false,
    weight: shape.kind === 'line' ? 4 : 2,
    fillOpacity: 0.12,
    dashArray: shape.dashed ? '6 6' : undefined,
  };

  if (shape.kind === 'circle') {
    return L.circle(toLatLng(shape.at), { ...style, radius: shape.radiusMeters });
  }

  const points = shape.points.map(toLatLng);

  return shape.kind === 'line' ? L.polyline(points, style) : L.polygon(points, style);
}

export function cornersOf(shape: Shape): L.LatLng[] {
  if (shape.kind === 'pin') return [toLatLng(shape.at)];
  if (shape.kind !== 'circle') return shape.points.map(toLatLng);

  const box = toLatLng(shape.at).toBounds(shape.radiusMeters * 2);

  return [box.getSouthWest(), box.getNorthEast()];
}
