import type { Section } from '../parts/tabbed-page.tsx';

export const REVIEW: Section = {
  title: 'Review',
  tabs: { '/console/review': 'Flagged days', '/console/review/proposals': 'Proposals' },
};
