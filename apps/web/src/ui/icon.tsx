import type { VNode } from 'preact';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';

/** Strokes on a 24 by 24 grid. */
const PATHS = {
  alert: 'M12 4 2.5 20h19zM12 10v4.5M12 17.3v.2',
  back: 'm14 6-6 6 6 6',
  bell: 'M4.5 17h15L18 14v-4a6 6 0 0 0-12 0v4zM10 20.5h4',
  calendar: 'M4 6h16v14H4zM4 10.5h16M8.5 3.5v4M15.5 3.5v4',
  camera: 'M3.5 7.5h4L9 5h6l1.5 2.5h4V19h-17zM12 9.8a3.2 3.2 0 1 0 0 6.4 3.2 3.2 0 0 0 0-6.4z',
  chart: 'M4 4v16h16M9 16v-4M13.5 16V7M18 16v-6',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  clock: `${RING}M12 7.5V12l3 2`,
  close: 'm6 6 12 12M18 6 6 18',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  done: `${RING}m-4 9.3 2.8 2.7L16 9.5`,
  download: 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M4.5 19.5h15',
  down: 'm6 10 6 6 6-6',
  external: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  flag: 'M5.5 21V4h13l-3 4.5 3 4.5h-13',
  forward: 'm10 6 6 6-6 6',
  info: `${RING}M12 11v5.5M12 7.7v.2`,
  list: 'M9 6.5h11M9 12h11M9 17.5h11M4.5 6.5h.2M4.5 12h.2M4.5 17.5h.2',
  locate: 'M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12zM12 2.5V6M12 18v3.5M2.5 12H6M18 12h3.5M12 11.9v.2',
  lock: 'M5.5 10.5h13V20h-13zM8.5 10.5V7.5a3.5 3.5 0 0 1 7 0v3',
  map: 'm3.5 6.5 5.5-2 6 2 5.5-2v13l-5.5 2-6-2-5.5 2zM9 4.5v13M15 6.5v13',
  menu: 'M4 6.5h16M4 12h16M4 17.5h16',
  message: 'M4 5h16v11.5H10L6 20v-3.5H4z',
  offline: 'M4 20v-2M9.3 20v-6M14.7 20v-2M20 20v-2M14.5 5l6 6M20.5 5l-6 6',
  people:
    'M9 5a3.3 3.3 0 1 0 0 6.6A3.3 3.3 0 0 0 9 5zM3 20a6 5.5 0 0 1 12 0M16 5.3a3.3 3.3 0 0 1 0 6M18 15.2a5.5 5.5 0 0 1 3 4.8',
  phone: 'M7 3h10v18H7zM11 17.5h2',
  pin: 'M12 21.5c-4-3.7-7-7.2-7-11.5a7 7 0 0 1 14 0c0 4.3-3 7.8-7 11.5zM12 7.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z',
  plus: 'M12 5v14M5 12h14',
  refresh: 'M19.5 9A8 8 0 1 0 20 13.5M20 4v5h-5',
  route:
    'M5.5 16a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM18.5 4a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM7.5 18H16a3 3 0 0 0 0-6H8a3 3 0 0 1 0-6h8.5',
  search: 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5l5 5',
  send: 'M20.5 3.5 3.5 10.5l7 3 3 7zM10.5 13.5l10-10',
  settings:
    'M4 7h9M17 7h3M4 17h3M11 17h9M15 5a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM9 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
  shield: 'M12 3 4.5 6v6c0 4.5 3 7.5 7.5 9 4.5-1.5 7.5-4.5 7.5-9V6zM9 12l2.2 2.2L15.2 10',
  store: 'M3.5 9.5 5.5 4h13l2 5.5v1.5h-17zM5 11v9h14v-9M10 20v-5h4v5',
  trash: 'M4.5 7h15M9.5 7V4h5v3M6.5 7l1 13h9l1-13',
  up: 'm6 14 6-6 6 6',
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4.5 19.5h15',
  user: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 21a7.5 6 0 0 1 15 0',
};

export type IconName = keyof typeof PATHS;

/** Decoration only: the words beside it carry the meaning. */
export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
