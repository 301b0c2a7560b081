import type { Section } from '../parts/tabbed-page.tsx';

export const PUSHES: Section = {
  title: 'Pushes',
  tabs: { '/console/pushes': 'Endpoints', '/console/pushes/deliveries': 'Deliveries' },
};
