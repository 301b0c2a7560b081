import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, ComponentProps, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { Button } from '../../ui/button.tsx';
import { CopyText } from '../../ui/copy-text.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';

type Look = Pick<ComponentProps<typeof Button>, 'variant' | 'size' | 'icon' | 'label'>;

interface Acting {
  act: () => Promise<unknown>;
  children?: ComponentChildren;
}

/** Acts at once, and shows a failure beside itself. */
export function ActionButton({ act, ...button }: Look & Acting): VNode {
  const { run, busy, error } = useAction(act);

  return (
    <>
      <Button {...button} busy={busy} onClick={run} />
      {error && (
        <span class="field-error" role="alert">
          {error.message}
        </span>
      )}
    </>
  );
}

interface ActionFormProps extends Acting {
  submit: string;
  danger?: boolean;
  disabled?: boolean;
}

/** Fields, the reason why they were refused, and the button that sends them. */
export function ActionForm(props: ActionFormProps): VNode {
  const { run, busy, error } = useAction(props.act);

  return (
    <Form onSubmit={run}>
      {props.children}
      <ErrorNotice error={error} />
      <div class="row form-buttons">
        <Button
          type="submit"
          variant={props.danger ? 'danger' : 'primary'}
          busy={busy}
          disabled={props.disabled}
        >
          {props.submit}
        </Button>
      </div>
    </Form>
  );
}

interface DialogButtonProps extends Look {
  words: string;
  /** The dialog's heading, where it differs from the button's words. */
  title?: string;
  /** Runs however the dialog is closed. */
  onClose?: () => void;
  children: (close: () => void) => ComponentChildren;
}

export function DialogButton(props: DialogButtonProps): VNode {
  const { words, title = words, onClose, children, ...look } = props;
  const [isOpen, setOpen] = useState(false);

  // Of twenty buttons that read "Excuse", a screen reader says which is which.
  const label = title !== words && title.includes(words) ? title : undefined;

  function close(): void {
    setOpen(false);
    onClose?.();
  }

  return (
    <>
      <Button {...look} label={look.label ?? label} opensDialog onClick={() => setOpen(true)}>
        {words}
      </Button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}

/** For what cannot be undone: says what will happen, and asks first. */
export function ConfirmButton(props: Omit<DialogButtonProps, 'children'> & Acting): VNode {
  const { act, children, ...button } = props;

  return (
    <DialogButton variant="danger" {...button}>
      {(close) => (
        <ActionForm danger submit={props.words} act={() => act().then(close)}>
          <p>{children}</p>
        </ActionForm>
      )}
    </DialogButton>
  );
}

interface SecretFormProps {
  submit: string;
  /** Makes the secret. */
  act: () => Promise<string>;
  advice: string;
  /** Shown above the secret's text. */
  illustrate?: (secret: string) => VNode;
  children?: ComponentChildren;
}

/** A form that gives way to the secret it made, which is never shown again. */
export function SecretForm({ submit, act, advice, illustrate, children }: SecretFormProps): VNode {
  const [secret, setSecret] = useState<string>();

  if (secret === undefined) {
    return (
      <ActionForm submit={submit} act={() => act().then(setSecret)}>
        {children}
      </ActionForm>
    );
  }

  return (
    <div class="stack" tabIndex={-1} ref={focusOnArrival}>
      <p>{advice}</p>
      {illustrate?.(secret)}
      <CopyText text={secret} />
    </div>
  );
}

/** What a dialog's form did, in the form's place. */
export function Outcome(props: { onClose: () => void; children: ComponentChildren }): VNode {
  return (
    <div class="stack" tabIndex={-1} ref={focusOnArrival}>
      {props.children}
      <div class="row form-buttons">
        <Button variant="primary" onClick={props.onClose}>
          {t('Done')}
        </Button>
      </div>
    </div>
  );
}

/** For what takes the place of the button that had the focus. */
export function focusOnArrival(element: HTMLElement | null): void {
  element?.focus();
}
