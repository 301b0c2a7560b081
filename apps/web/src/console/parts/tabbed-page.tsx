import type { ComponentChildren, VNode } from 'preact';
import { useAddress } from '../../shell/router.tsx';
import { Page } from '../../ui/page.tsx';

export interface Section {
  title: string;
  /** Each tab's words, by its path. */
  tabs: Record<string, string>;
}

interface TabbedPageProps {
  section: Section;
  /** What this tab shows, in a sentence. */
  about?: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function TabbedPage({ section, about, actions, children }: TabbedPageProps): VNode {
  const { pathname } = useAddress();

  return (
    <Page title={section.title} actions={actions}>
      <nav class="tabs" aria-label={section.title}>
        {Object.entries(section.tabs).map(([href, words]) => (
          <a key={href} href={href} aria-current={href === pathname ? 'page' : undefined}>
            {words}
          </a>
        ))}
      </nav>
      {about && <p class="muted">{about}</p>}
      {children}
    </Page>
  );
}
