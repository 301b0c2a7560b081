import { t } from '@fieldproof/shared/contracts/words';
import 'leaflet/dist/leaflet.css';
import './map.css';
import * as L from 'leaflet';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { appConfig } from '../shell/session.ts';
import { classes } from '../ui/classes.ts';
import { cornersOf, layerOf, textElement, toPoint } from './layers.ts';
import type { MapProps } from './shapes.ts';

const MAX_ZOOM = 19;

/** A grid and a scale stand in for tiles that are not set up or do not load. */
function createMap(element: HTMLElement): L.Map {
  const tiles = appConfig.get()?.mapTiles;
  const map = L.map(element, {
    maxZoom: MAX_ZOOM,
    zoomSnap: 0.25,
    scrollWheelZoom: false,
    zoomControl: false,
    // Leaflet's zoom animation throws if the map is removed while it runs.
    zoomAnimation: false,
  }).setView([20, 0], 1);

  map.attributionControl.setPrefix(false);
  L.control.zoom({ zoomInTitle: t('Zoom in'), zoomOutTitle: t('Zoom out') }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);

  if (tiles) {
    L.tileLayer(tiles.url, {
      maxZoom: MAX_ZOOM,
      attribution: textElement(tiles.attribution).innerHTML,
      // Public tile servers refuse a request that names no site.
      referrerPolicy: 'strict-origin',
    }).addTo(map);
  }

  return map;
}

export function LeafletMap({ label, shapes, fitKey, tall, onPick }: MapProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map>();

  useLayoutEffect(() => {
    if (!element.current) return undefined;

    const created = createMap(element.current);
    const resizes = new ResizeObserver(() => created.invalidateSize());

    resizes.observe(element.current);
    setMap(created);

    return () => {
      resizes.disconnect();
      created.remove();
    };
  }, []);

  useLayoutEffect(() => {
    const corners = shapes.flatMap(cornersOf);

    if (corners.length > 0) {
      map?.fitBounds(L.latLngBounds(corners), { padding: [48, 48], maxZoom: 18, animate: false });
    }
  }, [map, fitKey, shapes.length === 0]);

  useLayoutEffect(() => {
    const layers = map && L.layerGroup(shapes.map(layerOf)).addTo(map);

    return () => void layers?.remove();
  }, [map, shapes]);

  useEffect(() => {
    const pick = (event: L.LeafletMouseEvent): void => onPick?.(toPoint(event.latlng));

    map?.on('click', pick);
    return () => void map?.off('click', pick);
  }, [map, onPick]);

  const isBlank = shapes.length === 0 && !appConfig.get()?.mapTiles;

  // Leaflet adds classes to its own element, so ours go on a wrapper.
  return (
    <div class={classes('map', tall && 'map-tall')}>
      <div ref={element} dir="ltr" role="group" aria-label={label} inert={isBlank} />
      {isBlank && <p class="map-note">{t('The map appears once there is a position.')}</p>}
    </div>
  );
}
