import type { Section } from '../parts/tabbed-page.tsx';

export const AUDIT: Section = {
  title: 'Audit',
  tabs: { '/console/audit': 'Admin actions', '/console/audit/evidence': 'Evidence' },
};
