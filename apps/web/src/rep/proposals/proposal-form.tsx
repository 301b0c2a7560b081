import { MAX_PHOTOS_PER_VISIT } from '@fieldproof/shared/contracts/photo-proof';
import type { NewProposal, ProposalKind } from '@fieldproof/shared/contracts/proposals';
import {
  MAX_RETAILER_NAME_LENGTH,
  RETAILER_TEXTS,
} from '@fieldproof/shared/contracts/retailer-fields';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { dropProposal, type KeptProposal } from '../../offline/proposal-store.ts';
import { queueProposal } from '../../offline/sync.ts';
import { useStored } from '../../offline/use-offline.ts';
import { CameraButton } from '../../photos/camera.tsx';
import { hashesOf, PhotoStrip } from '../../photos/photo-strip.tsx';
import { navigate } from '../../shell/router.tsx';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { Choice, Form, TextArea, TextField } from '../../ui/form.tsx';
import { formatMeters } from '../../ui/format.ts';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { LocationHelp } from '../location/location-help.tsx';
import { type LiveLocation, useLocation } from '../location/locator.ts';
import { StoreList } from '../stores/find-store.tsx';
import { matchStores } from '../stores/match-stores.ts';
import { KIND_WORDS, standingOf } from './proposal-words.tsx';

/** The contract's own constant would bring its schema library into the first load. */
const MAX_NOTE_LENGTH = 1000;
const MAX_LOOKALIKES = 3;
const MIN_TYPED_LENGTH = 4;

const CHANGES = (['pin', 'phone', 'closed'] as const).map(
  (kind) => [kind, KIND_WORDS[kind]] as const,
);

const ADVICE: Record<ProposalKind, string> = {
  new_store: t('Stand in the shop: your position becomes its pin. Visit it once it is approved.'),
  pin: t('Stand in the shop: your position becomes its pin once it is approved.'),
  phone: t('Codes go to the new number once it is approved.'),
  closed: t('For a shop that will not open again. One that is shut today is logged as a visit.'),
};

function Position({ live, isRough }: { live: LiveLocation; isRough: boolean }): VNode {
  const { fix, trouble, retry } = live;

  if (trouble) return <LocationHelp trouble={trouble} onRetry={retry} />;
  if (!fix) return <Notice icon="locate">{t('Finding where you are…')}</Notice>;

  const accuracy = formatMeters(fix.accuracyMeters);

  return (
    <Notice tone={isRough ? 'warn' : 'good'} icon="locate">
      {isRough
        ? t(
            'Your position is known to ±{accuracy}. That is too rough for a pin. Step to the door, and wait a moment.',
            { accuracy },
          )
        : t('Your position is known to ±{accuracy}.', { accuracy })}
    </Notice>
  );
}

/** A store that is listed already can be visited now, with nobody to wait for. */
function Lookalikes({ name, phone }: { name: string; phone: string }): VNode | null {
  const own = useStored('stores', (database) => database.getAll('stores')).data;

  const stores = useMemo(() => {
    const typed = [phone.trim(), name.trim()].filter((q) => q.length >= MIN_TYPED_LENGTH);

    return [...new Set(typed.flatMap((q) => matchStores(own ?? [], { q })))];
  }, [own, name, phone]);

  return stores.length === 0 ? null : (
    <Card title={t('Is it one of these?')} flush>
      <StoreList stores={stores.slice(0, MAX_LOOKALIKES)} isNumbered={false} />
    </Card>
  );
}

interface ProposalFormProps {
  store: Pick<Retailer, 'id' | 'name'> | undefined;
  settings: Settings;
  first: Partial<NewProposal> & Pick<NewProposal, 'kind'>;
  refused: KeptProposal | undefined;
}

export function ProposalForm({ store, settings, first, refused }: ProposalFormProps): VNode {
  const user = useUser();
  const [kind, setKind] = useState(first.kind);
  const [name, setName] = useState(first.name ?? '');
  const [address, setAddress] = useState(first.formattedAddress ?? '');
  const [phone, setPhone] = useState(first.phone ?? '');
  const [note, setNote] = useState(first.note ?? '');
  const [photos, setPhotos] = useState(hashesOf(first));

  // A correction keeps its position, since the rep may be far away by now.
  const live = useLocation(!refused);
  const location = first.location ?? live.fix;

  const isNew = kind === 'new_store';
  const hasPhone = isNew || kind === 'phone';
  const isRough =
    (isNew || kind === 'pin') && (live.fix?.accuracyMeters ?? 0) > settings.maxAccuracyMeters;

  const submit = useAction(async () => {
    if (!location) return;

    await queueProposal(user.id, store?.name ?? name.trim(), {
      id: first.id ?? crypto.randomUUID(),
      kind,
      retailerId: store?.id,
      location,
      name: name.trim() || undefined,
      formattedAddress: address.trim() || undefined,
      phone: (hasPhone && phone.trim()) || undefined,
      note: note.trim() || undefined,
      photos: photos.map((sha256) => ({ sha256 })),
    });

    const isVisitOpen = store && !refused && kind !== 'closed';

    toast(t('Your proposal is saved. Today shows how it stands.'));
    navigate(isVisitOpen ? `/stores/${store.id}` : '/today', { replace: true });
  });

  const discard = useAction(async (id: string) => {
    await dropProposal(user.id, id);
    navigate('/today', { replace: true });
  });

  return (
    <Form onSubmit={submit.run}>
      {refused && <Notice tone="bad">{standingOf(refused)}</Notice>}
      <Card>
        {store && !refused && (
          <Choice
            label={t('What has changed?')}
            options={CHANGES}
            value={kind}
            onChange={setKind}
          />
        )}
        <p>{ADVICE[kind]}</p>
        {isNew && (
          <>
            <TextField
              label={t('Store name')}
              required
              pattern=".*\S.*"
              maxLength={MAX_RETAILER_NAME_LENGTH}
              value={name}
              onChange={setName}
            />
            <TextField
              label={t('Address')}
              maxLength={RETAILER_TEXTS.formattedAddress.maxLength}
              value={address}
              onChange={setAddress}
            />
          </>
        )}
        {hasPhone && (
          <TextField
            label={t('Store’s phone')}
            hint={t('A mobile number, with + and its country code.')}
            type="tel"
            autocomplete="off"
            required={!isNew}
            value={phone}
            onChange={setPhone}
          />
        )}
        <TextArea
          label={t('Note')}
          rows={2}
          maxLength={MAX_NOTE_LENGTH}
          value={note}
          onChange={setNote}
        />
        <PhotoStrip
          photos={photos}
          onRemove={(gone) => setPhotos(photos.filter((each) => each !== gone))}
        />
        {photos.length < MAX_PHOTOS_PER_VISIT && (
          <CameraButton
            words={t('Add a photo')}
            onTaken={(sha256) => setPhotos([...photos, sha256])}
          />
        )}
        {!refused && <Position live={live} isRough={isRough} />}
      </Card>
      {isNew && <Lookalikes name={name} phone={phone} />}
      <ErrorNotice error={submit.error ?? discard.error} />
      <Button
        type="submit"
        variant="primary"
        size="large"
        busy={submit.busy}
        disabled={!location || isRough}
      >
        {t('Send the proposal')}
      </Button>
      {refused && (
        <Button
          variant="quiet"
          icon="trash"
          busy={discard.busy}
          onClick={() => discard.run(refused.proposal.id)}
        >
          {t('Discard')}
        </Button>
      )}
    </Form>
  );
}
