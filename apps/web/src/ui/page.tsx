import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { classes } from './classes.ts';
import { Icon } from './icon.tsx';

interface PageProps {
  title: string;
  subtitle?: ComponentChildren;
  actions?: ComponentChildren;
  back?: { href: string; label: string };
  /** One readable column, for forms. */
  narrow?: boolean;
  children?: ComponentChildren;
}

/** Takes the focus when it appears, so that a screen reader announces the new screen. */
export function Page({ title, subtitle, actions, back, narrow, children }: PageProps): VNode {
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    document.title = t('{title} · Fieldproof', { title });
  }, [title]);

  useEffect(() => {
    window.scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div class={classes('page', narrow && 'page-narrow')}>
      {back && (
        <a class="back-link" href={back.href}>
          <Icon name="back" />
          {back.label}
        </a>
      )}
      <div class="page-header">
        <div>
          <h1 ref={heading} tabIndex={-1}>
            <bdi>{title}</bdi>
          </h1>
          {subtitle && (
            <p class="muted">
              <bdi>{subtitle}</bdi>
            </p>
          )}
        </div>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

interface CardProps {
  title?: ComponentChildren;
  actions?: ComponentChildren;
  /** No padding: for a list, a table or a map. */
  flush?: boolean;
  children?: ComponentChildren;
}

export function Card({ title, actions, flush, children }: CardProps): VNode {
  return (
    <section class={classes('card', flush && 'card-flush')}>
      {title && (
        <div class="card-header">
          <h2>{typeof title === 'string' ? <bdi>{title}</bdi> : title}</h2>
          {actions && <div class="row">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

/** Labelled read-only values. Those without a value are left out. */
export function Facts({ facts }: { facts: Record<string, ComponentChildren> }): VNode {
  return (
    <dl class="facts">
      {Object.entries(facts)
        .filter(([, value]) => value != null && value !== '' && value !== false)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{typeof value === 'string' ? <bdi>{value}</bdi> : value}</dd>
          </div>
        ))}
    </dl>
  );
}
