import './roll-out.css';
import type { RollOutOptions, RollOutSummary } from '@fieldproof/shared/contracts/roll-outs';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useLoad } from '../../api/use-resource.ts';
import { Checkbox, Choice } from '../../ui/form.tsx';
import { count, formatDateTime } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { Loaded } from '../../ui/states.tsx';
import { ActionForm, Outcome } from '../parts/actions.tsx';
import type { Campaign, RollOutAnswer } from './campaign.ts';
import { LeftOut } from './left-out.tsx';
import { MadeLinks } from './made-links.tsx';
import { Progress } from './progress.tsx';

type Way = RollOutOptions['by'];

const WAYS: [Way, string][] = [
  ['text', 'By text'],
  ['download', 'As CSV or QR cards'],
];

function Cost({ summary }: { summary: RollOutSummary }): VNode {
  const { links, texts, segments, replaced, skipped, lastTextAt } = summary;

  return (
    <>
      {links + skipped === 0 && <Notice tone="good">Nobody needs a link.</Notice>}
      {lastTextAt && (
        <Notice title={`${count(texts, 'text')} will go`}>
          <p>
            Your provider bills {count(segments, 'part')}. The last text leaves at about{' '}
            {formatDateTime(lastTextAt)}. Store codes go first.
          </p>
        </Notice>
      )}
      {replaced > 0 && (
        <Notice tone="warn">{count(replaced, 'earlier link')} will stop working.</Notice>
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
            <Notice tone="good" title={`${count(answer.summary.texts, 'text')} queued`} />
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
      <Choice label="Hand out the links" options={WAYS} value={by} onChange={setChosen} />
      <Checkbox label="Also replace links that still work" value={replace} onChange={setReplace} />
      <Loaded resource={plan}>
        {({ by: way, data, summary }) => (
          <ActionForm
            submit={
              way === 'text'
                ? `Send ${count(summary.texts, 'text')}`
                : `Make ${count(summary.links, 'link')}`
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
