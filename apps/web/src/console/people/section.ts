import type { Role } from '@fieldproof/shared/contracts/people';
import type { Section } from '../parts/tabbed-page.tsx';

export const PEOPLE: Section = {
  title: 'People',
  tabs: { '/console/people': 'People', '/console/people/regions': 'Regions' },
};

export const ROLE_WORDS: Record<Role, string> = {
  rep: 'Rep',
  manager: 'Manager',
  support: 'Support',
  admin: 'Admin',
};
