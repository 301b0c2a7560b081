import { STORE_POSTS, type StorePost } from '@fieldproof/shared/contracts/retailer-fields';
import type { Assignment, AssignmentTally } from '@fieldproof/shared/contracts/retailers';
import { locale, t } from '@fieldproof/shared/contracts/words';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useLoad } from '../../api/use-resource.ts';
import { useUser } from '../../shell/session.ts';
import { Choice } from '../../ui/form.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { ActionForm, Outcome } from '../parts/actions.tsx';
import { useFields } from '../parts/use-fields.ts';
import { PersonPicker } from '../picker/person-picker.tsx';
import type { Picked } from '../picker/use-candidates.ts';
import { POST_WORDS } from './post-words.ts';

const PATH = '/v1/retailers/assignments';

const INTENTS = [
  ['keep', t('Keep')],
  ['set', t('Change')],
  ['clear', t('Nobody')],
] as const;

interface PostDraft {
  intent: (typeof INTENTS)[number][0];
  person: Picked | null;
}

const KEPT: PostDraft = { intent: 'keep', person: null };

function idOf({ intent, person }: PostDraft): string | null | undefined {
  return { keep: undefined, set: person?.id, clear: null }[intent];
}

interface PostChoiceProps {
  post: StorePost;
  value: PostDraft;
  onChange: (draft: PostDraft) => void;
}

function PostChoice({ post, value, onChange }: PostChoiceProps): VNode {
  return (
    <>
      <Choice
        label={POST_WORDS[post].name}
        options={INTENTS}
        value={value.intent}
        onChange={(intent) => onChange({ ...value, intent })}
      />
      {value.intent === 'set' && (
        <PersonPicker
          required
          label={POST_WORDS[post].next}
          accepts={(person) => person.active}
          value={value.person?.email ?? ''}
          onChange={(_email, person) => onChange({ ...value, person })}
        />
      )}
    </>
  );
}

function unchangedInWords({ matched, changed }: AssignmentTally): string {
  if (matched === 0) return t('None of these stores is yours to assign.');

  return matched > changed
    ? t('{count, plural, one {# store} other {# stores}} already had this.', {
        count: matched - changed,
      })
    : '';
}

interface AssignmentFormProps {
  tickedIds: string[];
  matching: NonNullable<Assignment['matching']>;
  onAssigned: () => void;
  onClose: () => void;
}

export function AssignmentForm(props: AssignmentFormProps): VNode {
  const { tickedIds, matching, onAssigned, onClose } = props;
  const { values, bind } = useFields({ isAll: tickedIds.length === 0, rep: KEPT, manager: KEPT });
  const [done, setDone] = useState<AssignmentTally>();
  const reachesAll = may(useUser(), 'editAnyStore');
  const isFiltered = Object.values(matching).some((filter) => filter !== undefined);

  const assignment: Assignment = {
    ...(values.isAll ? { matching } : { retailerIds: tickedIds }),
    repId: idOf(values.rep),
    managerId: idOf(values.manager),
  };

  const isChosen = STORE_POSTS.some((post) => idOf(values[post]) !== undefined);
  const preview = useLoad(isChosen && !done ? JSON.stringify(assignment) : null, () =>
    api.post<AssignmentTally>(PATH, { ...assignment, dryRun: true }),
  );

  async function assign(): Promise<void> {
    setDone(await api.post<AssignmentTally>(PATH, assignment));
    onAssigned();
  }

  if (done) {
    return (
      <Outcome onClose={onClose}>
        <Notice
          tone="good"
          title={t('{changed, plural, one {# store} other {# stores}} changed', {
            changed: done.changed,
          })}
        >
          {unchangedInWords(done)}
        </Notice>
      </Outcome>
    );
  }

  return (
    <ActionForm submit={t('Assign')} disabled={!preview.data?.changed} act={assign}>
      {tickedIds.length > 0 ? (
        <Choice
          label={t('Stores')}
          options={[
            [false, t('The {count} ticked', { count: tickedIds.length.toLocaleString(locale()) })],
            [true, isFiltered ? t('All that match') : t('All stores')],
          ]}
          {...bind('isAll')}
        />
      ) : (
        <p>
          {isFiltered
            ? t('This is for every store that matches the filters, on show or not.')
            : t('This is for every store, on show or not.')}
        </p>
      )}
      {STORE_POSTS.map((post) => (
        <PostChoice key={post} post={post} {...bind(post)} />
      ))}
      <ErrorNotice error={preview.error} />
      {!preview.error && (
        <Notice
          tone={preview.data?.changed ? 'info' : 'neutral'}
          title={
            preview.data &&
            t('{changed, plural, one {# store} other {# stores}} will change', {
              changed: preview.data.changed,
            })
          }
        >
          {preview.data && unchangedInWords(preview.data)}
          {!preview.data &&
            (isChosen ? t('Counting…') : t('Choose a rep or a manager to see the count.'))}
          {!reachesAll && <p>{t('Only stores that you manage are counted.')}</p>}
        </Notice>
      )}
    </ActionForm>
  );
}
