import type { Section } from '../parts/tabbed-page.tsx';

export const SETTINGS: Section = {
  title: 'Settings',
  tabs: {
    '/console/settings': 'Rules',
    '/console/settings/questions': 'Questions',
    '/console/settings/texts': 'SMS texts',
    '/console/settings/set-up': 'Set-up',
  },
};
