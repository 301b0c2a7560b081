import type { ComponentChildren, VNode } from 'preact';
import { classes } from './classes.ts';
import { Icon, type IconName } from './icon.tsx';

interface Look {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  size?: 'small' | 'large';
  icon?: IconName;
  /** For a screen reader, where the visible words alone are ambiguous or missing. */
  label?: string;
  children?: ComponentChildren;
}

interface ButtonProps extends Look {
  type?: 'button' | 'submit';
  busy?: boolean;
  disabled?: boolean;
  opensDialog?: boolean;
  onClick?: () => void;
}

function classOf({ variant = 'secondary', size, children }: Look): string {
  return classes(
    'button',
    `button-${variant}`,
    size && `button-${size}`,
    !children && 'button-icon',
  );
}

/** A busy button stays enabled, so that it keeps the keyboard's focus. */
export function Button(props: ButtonProps): VNode {
  const { type = 'button', busy, disabled, onClick, icon, label, children } = props;

  return (
    <button
      class={classOf(props)}
      type={type}
      disabled={disabled}
      aria-busy={busy}
      aria-haspopup={props.opensDialog ? 'dialog' : undefined}
      aria-label={label}
      onClick={(event) => (busy ? event.preventDefault() : onClick?.())}
    >
      {busy ? <span class="spinner" /> : icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function LinkButton(props: Look & { href: string; download?: string }): VNode {
  return (
    <a class={classOf(props)} href={props.href} download={props.download} aria-label={props.label}>
      {props.icon && <Icon name={props.icon} />}
      {props.children}
    </a>
  );
}
