import { t } from '@fieldproof/shared/contracts/words';
import type { Section } from '../parts/tabbed-page.tsx';

export const PUSHES: Section = {
  title: t('Pushes'),
  tabs: { '/console/pushes': t('Endpoints'), '/console/pushes/deliveries': t('Deliveries') },
};
