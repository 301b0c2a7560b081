import { t } from '@fieldproof/shared/contracts/words';
import type { Section } from '../parts/tabbed-page.tsx';

export const VISITS: Section = {
  title: t('Visits'),
  tabs: {
    '/console/visits': t('Visits'),
    '/console/attempts': t('Refused attempts'),
    '/console/routes': t('Day routes'),
  },
};
