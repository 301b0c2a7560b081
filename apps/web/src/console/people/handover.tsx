import type { HandoverTally, User } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, type ApiError, toApiError } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { useUser } from '../../shell/session.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Checkbox } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { ActionForm, Outcome } from '../parts/actions.tsx';
import { PersonPicker } from '../picker/person-picker.tsx';
import type { Picked } from '../picker/use-candidates.ts';
import { Holdings, holdsAnything } from './holdings.tsx';

interface Handed {
  successorName: string;
  moved: HandoverTally;
  /** Left out when it was not asked for. */
  deactivation?: 'done' | ApiError;
}

interface HandoverFormProps {
  leaver: User;
  held: HandoverTally;
  onDone: (handed: Handed) => void;
}

export function handoverPath(userId: string): string {
  return `/v1/users/${userId}/handover`;
}

function HandoverForm({ leaver, held, onDone }: HandoverFormProps): VNode {
  const [successor, setSuccessor] = useState<Picked | null>(null);
  const [isLeaving, setLeaving] = useState(false);
  const isSelf = useUser().id === leaver.id;

  // The work moves first, so that a refused handover locks nobody out.
  async function handOver(): Promise<void> {
    if (!successor) throw new Error(t('Choose who takes over.'));

    const moved = await api.post<HandoverTally>(handoverPath(leaver.id), {
      toUserId: successor.id,
    });

    const deactivation = isLeaving
      ? await api
          .patch(`/v1/users/${leaver.id}`, { active: false })
          .then(() => 'done' as const, toApiError)
      : undefined;

    onDone({ successorName: successor.name, moved, deactivation });
  }

  return (
    <ActionForm submit={t('Hand over')} act={handOver}>
      {!leaver.active && (
        <p>
          {t('{name} is deactivated, so nobody sees to this work until it is handed over.', {
            name: leaver.name,
          })}
        </p>
      )}
      <PersonPicker
        required
        label={t('Successor')}
        hint={t('Past visits and routes stay with {name}.', { name: leaver.name })}
        accepts={({ id, role, active }) => active && role !== null && id !== leaver.id}
        value={successor?.email ?? ''}
        onChange={(_email, person) => setSuccessor(person)}
      />
      <Holdings label={t('What will move')} tally={held} />
      {leaver.active && !isSelf && (
        <Checkbox
          label={t('Also deactivate {name}', { name: leaver.name })}
          hint={t('They lose access at once, on every device.')}
          value={isLeaving}
          onChange={setLeaving}
        />
      )}
    </ActionForm>
  );
}

function HandedOver({ leaver, handed }: { leaver: User; handed: Handed }): VNode {
  const { successorName, moved, deactivation } = handed;

  return (
    <>
      <Notice tone="good" title={t('{successorName} has taken over', { successorName })}>
        {deactivation === 'done' && t('{name} is deactivated.', { name: leaver.name })}
      </Notice>
      {deactivation && deactivation !== 'done' && (
        <Notice tone="bad" title={t('{name} was not deactivated', { name: leaver.name })}>
          {deactivation.message}
        </Notice>
      )}
      {holdsAnything(moved) && <Holdings label={t('What moved')} tally={moved} />}
    </>
  );
}

export function HandoverDialog({ leaver, onClose }: { leaver: User; onClose: () => void }): VNode {
  const holdings = useResource<HandoverTally>(handoverPath(leaver.id));
  const [handed, setHanded] = useState<Handed>();

  const nothingHeld = (
    <Empty icon="done" title={t('Nothing to hand over')}>
      <p>
        {t('{name} has no stores, people, regions, reviews or follow-ups.', { name: leaver.name })}
      </p>
    </Empty>
  );

  return (
    <Dialog title={t('Replace {name}', { name: leaver.name })} onClose={onClose}>
      {handed ? (
        <Outcome onClose={onClose}>
          <HandedOver leaver={leaver} handed={handed} />
        </Outcome>
      ) : (
        <Loaded resource={holdings}>
          {(held) =>
            holdsAnything(held) ? (
              <HandoverForm leaver={leaver} held={held} onDone={setHanded} />
            ) : (
              nothingHeld
            )
          }
        </Loaded>
      )}
    </Dialog>
  );
}
