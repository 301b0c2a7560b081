import { onDemand } from '../shell/on-demand.tsx';

export const MapView = onDemand(async () => (await import('./leaflet-map.tsx')).LeafletMap);
