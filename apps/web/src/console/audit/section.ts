import { t } from '@fieldproof/shared/contracts/words';
import type { Section } from '../parts/tabbed-page.tsx';

export const AUDIT: Section = {
  title: t('Audit'),
  tabs: { '/console/audit': t('Admin actions'), '/console/audit/evidence': t('Evidence') },
};
