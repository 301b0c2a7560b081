import type { ImportKind, ImportReport } from '@fieldproof/shared/contracts/imports';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { mayAdminister } from '../../shell/access.ts';
import './imports.css';
import { useQuery } from '../../shell/router.tsx';
import { useUser } from '../../shell/session.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card, Page } from '../../ui/page.tsx';
import { focusOnArrival } from '../parts/actions.tsx';
import { joined } from '../parts/words.ts';
import { KIND_WORDS } from './fields.ts';
import { type Choices, FileStep } from './file-step.tsx';
import { Counts, Preview, Progress } from './import-summary.tsx';
import { MappingStep } from './mapping-step.tsx';
import { Problems } from './problem-groups.tsx';
import { describeColumnFault } from './problem-words.ts';
import { RecentImports } from './recent-imports.tsx';
import { recallMapping, rememberMapping } from './remembered-mappings.ts';
import { lacksPositionColumns, UnplacedOffer } from './unplaced-offer.tsx';
import { type Run, useImport } from './use-import.ts';
import { WeeksPreview } from './weeks-preview.tsx';

const LISTS: Record<ImportKind, { href: string; label: string }> = {
  retailers: { href: '/console/stores', label: t('See the stores') },
  users: { href: '/console/people', label: t('See the people') },
  regions: { href: '/console/people/regions', label: t('See the regions') },
  plans: { href: '/console/plans', label: t('See the plans') },
};

function Failure({ run: { error, dryRun, layout } }: { run: Run }): VNode | null {
  if (!error) return null;

  const isAboutColumns = layout && 'headers' in error.problem;

  return (
    <Notice
      tone="bad"
      title={dryRun ? t('This file cannot be imported yet') : t('The import stopped')}
    >
      <p>{isAboutColumns ? describeColumnFault(error) : error.message}</p>
      {isAboutColumns && <p>{t('Choose the columns below.')}</p>}
    </Notice>
  );
}

function Decision({ summary, onImport }: { summary: ImportReport; onImport: () => void }): VNode {
  const { file, rows, created, updated, geocoding } = summary;
  const changes = created + updated + geocoding;

  return (
    <Card title={t('3. Check')}>
      <p class="muted" role="status">
        {t('{file}. Nothing has been changed yet.', {
          file: joined(
            t('{rows, plural, one {# row} other {# rows}}', { rows }),
            file.format.toUpperCase(),
            file.sheet,
            file.encoding,
          ),
        })}
      </p>
      <Counts summary={summary} />
      <div class="row form-buttons">
        <Button variant="primary" icon="upload" disabled={changes === 0} onClick={onImport}>
          {changes === 0
            ? t('Nothing to import')
            : t('Import {changes, plural, one {# row} other {# rows}}', { changes })}
        </Button>
      </div>
    </Card>
  );
}

export function ImportPage(): VNode {
  const isAdmin = mayAdminister(useUser());
  const [query] = useQuery();
  const asked = isAdmin ? (query['kind'] ?? '') : 'plans';
  const kind = Object.hasOwn(KIND_WORDS, asked) ? (asked as ImportKind) : 'retailers';
  const [choices, setChoices] = useState<Choices>({ kind, options: {}, mapping: {} });
  const { run, start, clear } = useImport();
  const [recalled, setRecalled] = useState<Choices['mapping']>();
  const summary = run?.summary;
  const layout = run?.layout;

  function send({ file, ...rest }: Choices, dryRun: boolean, keepLayout: boolean): void {
    if (file) start({ file, ...rest }, { dryRun, keepLayout });
  }

  function choose(changes: Partial<Choices>): void {
    const next = { ...choices, ...changes };

    setChoices(next);
    send(next, true, next.file === choices.file && next.kind === choices.kind);
  }

  function chooseMapping(mapping: Choices['mapping']): void {
    if (layout) rememberMapping(choices.kind, layout.headers, mapping);
    choose({ mapping });
  }

  // Only the API can say which headers a file has, so a known file is read a second time.
  useEffect(() => {
    const isUnmapped = Object.keys(choices.mapping).length === 0;
    const mapping =
      layout && run.dryRun && isUnmapped && recallMapping(choices.kind, layout.headers);
    if (!mapping) return;

    setRecalled(mapping);
    choose({ mapping });
  }, [layout]);

  function startAgain(): void {
    setChoices({ ...choices, file: undefined, mapping: {} });
    clear();
  }

  const isPreparing = !run || run.dryRun || run.error;

  return (
    <Page
      title={t('Import')}
      subtitle={t('Rows that are already here are updated, never added twice.')}
    >
      {isPreparing && <FileStep choices={choices} onChange={choose} />}
      {run && !lacksPositionColumns(run) && <Failure run={run} />}
      {isPreparing && run && choices.kind === 'retailers' && (
        <UnplacedOffer
          run={run}
          isTaken={choices.unplaced ?? false}
          onChange={(unplaced) => choose({ unplaced })}
        />
      )}
      {isPreparing && choices.replace && choices.kind === 'retailers' && (
        <Notice tone="warn" title={t('Rows may both rename a store and move it far')}>
          <Button size="small" onClick={() => choose({ replace: false })}>
            {t('Refuse such rows')}
          </Button>
        </Notice>
      )}
      {isPreparing && layout && (
        <MappingStep
          upload={choices}
          layout={layout}
          isRecalled={choices.mapping === recalled}
          onChange={chooseMapping}
        />
      )}
      {run && !summary && !run.error && <Progress run={run} />}
      {summary?.dryRun && (
        <Decision summary={summary} onImport={() => send(choices, false, true)} />
      )}
      {summary?.dryRun === false && (
        <div class="stack" tabIndex={-1} ref={focusOnArrival}>
          <Notice tone="good" title={t('Import finished')}>
            <bdi>{choices.file?.name}</bdi>
            <div class="row">
              <LinkButton href={LISTS[choices.kind].href}>{LISTS[choices.kind].label}</LinkButton>
              <Button onClick={startAgain}>{t('Import another file')}</Button>
            </div>
          </Notice>
          <Counts summary={summary} />
        </div>
      )}
      {summary && (
        <Problems
          summary={summary}
          onReplace={summary.dryRun ? () => choose({ replace: true }) : undefined}
        />
      )}
      {summary?.weeks && <WeeksPreview days={summary.weeks} />}
      {summary?.dryRun && <Preview kind={choices.kind} summary={summary} />}
      {isAdmin && (!run || summary?.dryRun === false) && <RecentImports />}
    </Page>
  );
}
