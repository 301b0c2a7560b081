import type { RollOutOptions, RollOutSummary } from '@fieldproof/shared/contracts/roll-outs';
import './roll-out.css';
import { suitsPhones } from '@fieldproof/shared/contracts/site-addresses';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useLoad } from '../../api/use-resource.ts';
import { Checkbox, Choice } from '../../ui/form.tsx';
import { formatDateTime } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { Loaded } from '../../ui/states.tsx';
import { ActionForm, Outcome } from '../parts/actions.tsx';
import type { Campaign, RollOutAnswer } from './campaign.ts';
import { LeftOut } from './left-out.tsx';
import { MadeLinks } from './made-links.tsx';
import { Progress } from './progress.tsx';

type Way = RollOutOptions['by'];

const WAYS: [Way, string][] = [
  ['text', t('By text')],
  ['download', t('As CSV or QR cards')],
];

function Cost({ summary }: { summary: RollOutSummary }): VNode {
  const { links, texts, segments, replaced, skipped, lastTextAt, publicUrl } = summary;

  return (
    <>
      {links + skipped === 0 && <Notice tone="good">{t('Nobody needs a link.')}</Notice>}
      {links > 0 && !suitsPhones(publicUrl) && (
        <Notice tone="warn" title={t('These links will not work on a phone')}>
          {t(
            'They lead to {publicUrl}. An admin sets a public HTTPS address in the set-up checklist.',
            { publicUrl },
          )}
        </Notice>
      )}
      {lastTextAt && (
        <Notice title={t('{texts, plural, one {# text} other {# texts}} will go', { texts })}>
          <p>
            {t(
              'Your provider bills {segments, plural, one {# part} other {# parts}}. The last text leaves at about {lastTextAt}. Store codes go first.',
              { segments, lastTextAt: formatDateTime(lastTextAt) },
            )}
          </p>
        </Notice>
      )}
      {replaced > 0 && (
        <Notice tone="warn">
          {t(
            '{replaced, plural, one {# earlier link} other {# earlier links}} will stop working.',
            { replaced },
          )}
        </Notice>
      )}
    </>
  );
}

/** Says what would happen, does it, and then shows the links or the progress. */
export function RollOutForm(props: { campaign: Campaign; onClose: () => void }): VNode {
  const { campaign, onClose } = props;
  const [chosen, setChosen] = useState<Way>();
  const [replace, setReplace] = useState(false);
  const [answer, setAnswer] = useState<RollOutAnswer>();

  const ask = (by: Way, dryRun: boolean): Promise<RollOutAnswer> =>
    api.post(campaign.path, { ...campaign.filters, by, replace, dryRun });

  const plan = useLoad(JSON.stringify([chosen, replace]), async () => {
    const first = { by: chosen ?? 'text', ...(await ask(chosen ?? 'text', true)) };
    const hasNoProvider = first.data.some(({ problem }) => problem?.code === 'no_provider');

    return hasNoProvider && !chosen
      ? { by: 'download' as const, ...(await ask('download', true)) }
      : first;
  });
  const by = chosen ?? plan.data?.by;

  if (answer) {
    const links = answer.data.filter(({ url }) => url);

    return (
      <Outcome onClose={onClose}>
        {links.length > 0 ? (
          <MadeLinks campaign={campaign} links={links} />
        ) : (
          <>
            <Notice
              tone="good"
              title={t('{texts, plural, one {# text} other {# texts}} queued', {
                texts: answer.summary.texts,
              })}
            />
            <Progress campaign={campaign} />
          </>
        )}
        <LeftOut campaign={campaign} links={answer.data} />
      </Outcome>
    );
  }

  return (
    <>
      <p>{campaign.about}</p>
      <Progress campaign={campaign} onStopped={plan.reload} />
      <Choice label={t('Hand out the links')} options={WAYS} value={by} onChange={setChosen} />
      <Checkbox
        label={t('Also replace links that still work')}
        value={replace}
        onChange={setReplace}
      />
      <Loaded resource={plan}>
        {({ by: way, data, summary }) => (
          <ActionForm
            submit={
              way === 'text'
                ? t('Send {texts, plural, one {# text} other {# texts}}', { texts: summary.texts })
                : t('Make {links, plural, one {# link} other {# links}}', { links: summary.links })
            }
            disabled={summary.links === 0}
            act={() => ask(way, false).then(setAnswer)}
          >
            <Cost summary={summary} />
            <LeftOut campaign={campaign} links={data} />
          </ActionForm>
        )}
      </Loaded>
    </>
  );
}
