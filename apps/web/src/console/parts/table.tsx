import { locale } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import type { Pages } from '../../api/use-pages.ts';
import { classes } from '../../ui/classes.ts';
import { ShowMore } from '../../ui/list.tsx';
import { Loaded } from '../../ui/states.tsx';

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ComponentChildren;
  /**
   * Numbers align right. On a phone, only they and `labelled` cells repeat their header, and an
   * `extra` one is left to the record's own page.
   */
  kind?: 'number' | 'labelled' | 'buttons' | 'extra';
}

interface TableProps<Row> {
  label: string;
  /** A column that is `false` is left out. The first names its row. */
  columns: (Column<Row> | false)[];
  keyOf: (row: Row) => string | number;
  /** Keeps its columns on a phone, and scrolls sideways. */
  grid?: boolean;
}

/** A number follows the locale, and a text has its own direction. */
function localised(content: ComponentChildren): ComponentChildren {
  if (typeof content === 'number') return content.toLocaleString(locale());

  return typeof content === 'string' && content ? <bdi>{content}</bdi> : content;
}

/** The roles are spelled out because the phone's layout would otherwise drop them. */
export function Table<Row>(props: TableProps<Row> & { rows: Row[] }): VNode {
  const { label, rows, keyOf, grid } = props;
  const columns = props.columns.filter((column) => column !== false);

  return (
    <div class="table-frame" role="group" aria-label={label} tabIndex={grid ? 0 : undefined}>
      <table class={classes('table', grid ? 'table-grid' : 'table-stacks')} role="table">
        <thead>
          <tr role="row">
            {columns.map(({ header, kind }) => (
              <th key={header} role="columnheader" scope="col" data-kind={kind}>
                <span class={classes(kind === 'buttons' && 'visually-hidden')}>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)} role="row">
              {columns.map(({ header, kind, cell }) => (
                <td key={header} role="cell" data-kind={kind} data-header={header}>
                  {localised(cell(row))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A list from the API in all its states. */
export function PagedTable<Row>(
  props: TableProps<Row> & { pages: Pages<Row>; empty: VNode },
): VNode {
  const { pages, empty, ...table } = props;

  return (
    <>
      <Loaded resource={pages} empty={pages.more ? undefined : empty}>
        {(rows) => <Table {...table} rows={rows} />}
      </Loaded>
      <ShowMore more={pages.more} />
    </>
  );
}

interface TitledProps {
  title: string;
  detail?: ComponentChildren;
  /** Makes the whole row a link. */
  href?: string;
}

/** A cell that names its row. */
export function Titled({ title, detail, href }: TitledProps): VNode {
  return (
    <span class="titled">
      {href ? (
        <a class="row-link" href={href}>
          <bdi>{title}</bdi>
        </a>
      ) : (
        <strong>
          <bdi>{title}</bdi>
        </strong>
      )}
      {detail && (
        <small>
          <bdi>{detail}</bdi>
        </small>
      )}
    </span>
  );
}

export function byId(row: { id: string }): string {
  return row.id;
}
