import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { useAction } from '../../api/use-action.ts';
import { Button } from '../../ui/button.tsx';
import { Form } from '../../ui/form.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';

interface EditFormProps {
  fields: { isEdited: boolean; reset: () => void };
  submit: string;
  act: () => Promise<unknown>;
  children: ComponentChildren;
}

/** A long form. Once something is edited, its buttons and any refusal stay in view. */
export function EditForm({ fields, submit, act, children }: EditFormProps): VNode {
  const { run, busy, error } = useAction(act);

  return (
    <Form onSubmit={run}>
      {children}
      {fields.isEdited && (
        <div class="save-bar">
          <ErrorNotice error={error} />
          <div class="row form-buttons">
            <Button type="submit" variant="primary" busy={busy}>
              {submit}
            </Button>
            <Button onClick={fields.reset}>{t('Discard')}</Button>
          </div>
        </div>
      )}
    </Form>
  );
}
