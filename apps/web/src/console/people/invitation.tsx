import type { SignInLink, User } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { QrCode } from '../../ui/qr-code.tsx';
import { SecretForm } from '../parts/actions.tsx';
import { useFields } from '../parts/use-fields.ts';
import { personBodyOf, personDraftOf, PersonFields } from './person-fields.tsx';

interface SignInLinkFormProps {
  submit: string;
  findUser: () => Promise<User> | User;
  children: ComponentChildren;
}

export function SignInLinkForm({ submit, findUser, children }: SignInLinkFormProps): VNode {
  async function makeLink(): Promise<string> {
    const { id } = await findUser();

    return (await api.post<SignInLink>(`/v1/users/${id}/sign-in-links`)).url;
  }

  return (
    <SecretForm
      submit={submit}
      act={makeLink}
      advice={t(
        'Send them this link, or let them scan it. It signs them in once, so keep it private.',
      )}
      illustrate={(url) => <QrCode text={url} label={t('QR code of the sign-in link')} />}
    >
      {children}
    </SecretForm>
  );
}

export function InviteForm(): VNode {
  const fields = useFields(personDraftOf());

  // If only the link fails, trying again must not create the person twice.
  const created = useRef<User>(undefined);
  const create = async (): Promise<User> =>
    (created.current ??= await api.post<User>('/v1/users', personBodyOf(fields.values)));

  return (
    <SignInLinkForm submit={t('Add and make a link')} findUser={create}>
      <PersonFields fields={fields} />
    </SignInLinkForm>
  );
}
