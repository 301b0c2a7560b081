import { t } from '@fieldproof/shared/contracts/words';
import type { Section } from '../parts/tabbed-page.tsx';

export const SETTINGS: Section = {
  title: t('Settings'),
  tabs: {
    '/console/settings': t('Rules'),
    '/console/settings/questions': t('Questions'),
    '/console/settings/texts': t('SMS texts'),
    '/console/settings/set-up': t('Set-up'),
  },
};
