import { t } from '@fieldproof/shared/contracts/words';
import type { Section } from '../parts/tabbed-page.tsx';

export const REVIEW: Section = {
  title: t('Review'),
  tabs: { '/console/review': t('Flagged days'), '/console/review/proposals': t('Proposals') },
};
