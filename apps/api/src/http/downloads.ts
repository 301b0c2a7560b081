import { Readable } from 'node:stream';
import { stepsWithDeadline } from '@fieldproof/shared/base/db/deadlines';
import { CSV_BYTE_ORDER_MARK, type CsvCell, csvLines } from '@fieldproof/shared/base/kernel/csv';
import type { Result } from '@fieldproof/shared/base/kernel/result';
import type { Page } from '@fieldproof/shared/contracts/pages';
import type { FastifyReply } from 'fastify';
import { unwrap } from './problems.ts';

/** Each column's header, and how an item fills it. */
export type CsvColumns<Item> = Record<string, (item: Item) => CsvCell>;

/** Streams a file. `fileName` is ours, never a user's text. */
export function sendDownload<Reply extends FastifyReply>(
  reply: Reply,
  fileName: string,
  contentType: string,
  chunks: AsyncIterable<string> | Iterable<string>,
): Reply {
  (reply as FastifyReply)
    .type(contentType)
    .header('content-disposition', `attachment; filename="${fileName}"`)
    .send(Readable.from(stepsWithDeadline('long', chunks), { objectMode: false }));

  return reply;
}

export function sendCsv<Item, Reply extends FastifyReply>(
  reply: Reply,
  fileName: string,
  columns: CsvColumns<Item>,
  batches: AsyncIterable<Item[]> | Iterable<Item[]>,
): Reply {
  const cells = Object.values(columns);

  async function* lines(): AsyncGenerator<string> {
    // The header waits for the first rows, so that a refusal can still be answered as one.
    let header = CSV_BYTE_ORDER_MARK + csvLines([Object.keys(columns)]);

    for await (const items of batches) {
      yield header + csvLines(items.map((item) => cells.map((cell) => cell(item))));
      header = '';
    }

    if (header) yield header;
  }

  return sendDownload(reply, fileName, 'text/csv; charset=utf-8', lines());
}

/** Every page of a list in turn, for an export. */
export async function* allPages<Item>(
  read: (page: { limit: number; after?: string }) => Promise<Result<Page<Item>>>,
): AsyncGenerator<Item[]> {
  let after: string | undefined;

  do {
    const { data, pagination } = unwrap(await read({ limit: 500, after }));

    yield data;
    after = pagination.hasNextPage ? (pagination.endCursor ?? undefined) : undefined;
  } while (after);
}
