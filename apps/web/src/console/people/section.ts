import type { Role } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
import type { Section } from '../parts/tabbed-page.tsx';

export const PEOPLE: Section = {
  title: t('People'),
  tabs: { '/console/people': t('People'), '/console/people/regions': t('Regions') },
};

export const ROLE_WORDS: Record<Role, string> = {
  rep: t('Rep'),
  manager: t('Manager'),
  support: t('Support'),
  admin: t('Admin'),
};
