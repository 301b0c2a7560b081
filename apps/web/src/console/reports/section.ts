import type { Section } from '../parts/tabbed-page.tsx';

export const REPORTS: Section = {
  title: 'Reports',
  tabs: {
    '/console/reports': 'Activity',
    '/console/reports/plan': 'Plan',
    '/console/reports/answers': 'Answers',
    '/console/reports/flags': 'Flags',
    '/console/reports/spot-checks': 'Spot checks',
    '/console/reports/follow-ups': 'Follow-ups',
    '/console/reports/unvisited': 'Not visited',
    '/console/reports/wrong-pins': 'Wrong pins',
  },
};
