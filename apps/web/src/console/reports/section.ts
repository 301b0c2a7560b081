import { t } from '@fieldproof/shared/contracts/words';
import type { Section } from '../parts/tabbed-page.tsx';

export const REPORTS: Section = {
  title: t('Reports'),
  tabs: {
    '/console/reports': t('Activity'),
    '/console/reports/plan': t('Plan'),
    '/console/reports/answers': t('Answers'),
    '/console/reports/flags': t('Flags'),
    '/console/reports/spot-checks': t('Spot checks'),
    '/console/reports/follow-ups': t('Follow-ups'),
    '/console/reports/unvisited': t('Not visited'),
    '/console/reports/wrong-pins': t('Wrong pins'),
  },
};
