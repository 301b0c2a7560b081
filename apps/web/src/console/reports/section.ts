import type { Section } from '../parts/tabbed-page.tsx';

export const REPORTS: Section = {
  title: 'Reports',
  tabs: {
    '/console/reports': 'Activity',
    '/console/reports/flags': 'Flags',
    '/console/reports/follow-ups': 'Follow-ups',
    '/console/reports/unvisited': 'Not visited',
    '/console/reports/wrong-pins': 'Wrong pins',
  },
};
