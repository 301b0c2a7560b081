import type { ImportProblem, ImportReport } from '@fieldproof/shared/contracts/imports';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { mayAdminister } from '../../shell/access.ts';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Table } from '../parts/table.tsx';
import { ProblemsButton } from './import-summary.tsx';
import { adviceFor } from './problem-fixes.ts';
import { describeRowProblem } from './problem-words.ts';

const EXAMPLES_SHOWN = 5;

type Group = [ImportProblem, ...ImportProblem[]];

/** What refuses rows comes first, then the commonest. */
function groupsOf(problems: ImportProblem[]): [kind: string, group: Group][] {
  const groups = new Map<string, Group>();

  for (const problem of problems) {
    const kind = `${problem.severity} ${problem.code} ${adviceFor(problem)[0]}`;
    const group = groups.get(kind);

    if (group) group.push(problem);
    else groups.set(kind, [problem]);
  }

  return [...groups].toSorted(
    ([, a], [, b]) => a[0].severity.localeCompare(b[0].severity) || b.length - a.length,
  );
}

interface GroupProps {
  group: Group;
  /** Absent once the file has been imported. */
  onReplace?: () => void;
}

function ProblemGroup({ group, onReplace }: GroupProps): VNode {
  const [first] = group;
  const [title, fix] = adviceFor(first);

  // Whoever cannot download the rest sees them all here.
  const shown = mayAdminister(useUser()) ? group.slice(0, EXAMPLES_SHOWN) : group;

  return (
    <section class="problem-group">
      <header>
        <h3>{`${title} (${group.length.toLocaleString(locale())})`}</h3>
        {first.severity === 'error' ? (
          <Badge tone="bad">{t('Row refused')}</Badge>
        ) : (
          <Badge tone="warn">{t('Warning')}</Badge>
        )}
        <p>{fix}</p>
        {onReplace && first.code === 'store_replaced' && first.severity === 'error' && (
          <Button size="small" onClick={onReplace}>
            {t('Replace these stores')}
          </Button>
        )}
      </header>
      <Table
        label={title}
        rows={shown}
        keyOf={(problem) => shown.indexOf(problem)}
        columns={[
          { header: t('Problem'), cell: describeRowProblem },
          { header: t('Row'), kind: 'number', cell: (problem) => problem.row },
          { header: t('Column'), kind: 'labelled', cell: (problem) => problem.column },
        ]}
      />
      {group.length > shown.length && (
        <p class="show-more muted">
          {t('The first {count}. The download holds the rest.', { count: shown.length })}
        </p>
      )}
    </section>
  );
}

export function Problems({
  summary: { id, problems, problemCount },
  onReplace,
}: { summary: ImportReport } & Pick<GroupProps, 'onReplace'>): VNode | null {
  const mayDownload = mayAdminister(useUser());
  if (problemCount === 0) return null;

  return (
    <Card
      flush
      title={t('{problemCount, plural, one {# problem} other {# problems}}', { problemCount })}
      actions={mayDownload && <ProblemsButton importId={id} />}
    >
      {groupsOf(problems).map(([kind, group]) => (
        <ProblemGroup key={kind} group={group} onReplace={onReplace} />
      ))}
      {mayDownload && problemCount > problems.length && (
        <p class="show-more muted">
          {t('Only the first {count} problems are grouped here. The download holds the rest.', {
            count: problems.length.toLocaleString(locale()),
          })}
        </p>
      )}
    </Card>
  );
}
