// Reads just enough of Postgres's wire protocol, without TLS, to know an answer that says "stored".
import type { Link, Tap } from './relay.ts';

const WRITTEN_TABLE = /\b(?:insert into|delete from|(?<!for |key |do )update)\s+"?(\w+)/gi;

/** A write that Postgres has committed, and whose answer is on its way. */
export interface StoredWrite {
  /** By a COMMIT, or by a statement outside any transaction. */
  kind: 'commit' | 'autocommit';
  tables: string[];
}

export interface Loss {
  of: (write: StoredWrite) => boolean;
  by: 'closing' | 'silence';
  /** Calls the loss off. */
  signal?: AbortSignal;
}

export interface AnswerLoser {
  /** For `startRelay`. */
  tap: (link: Link) => Tap;
  /** Drops the answer to the next such write. Resolves with the write, or null if called off. */
  loseNext: (loss: Loss) => Promise<StoredWrite | null>;
}

interface WireMessage {
  type: string;
  body: Buffer;
}

/** Cuts a stream into messages. A client's first one has no type. */
function messageReader(sender: 'client' | 'server'): (chunk: Buffer) => WireMessage[] {
  let unread: Buffer = Buffer.alloc(0);
  let typeBytes = sender === 'client' ? 0 : 1;

  return (chunk) => {
    const messages: WireMessage[] = [];
    unread = unread.length > 0 ? Buffer.concat([unread, chunk]) : chunk;

    while (unread.length >= typeBytes + 4) {
      const end = typeBytes + unread.readUInt32BE(typeBytes);
      if (unread.length < end) break;

      messages.push({
        type: unread.toString('latin1', 0, typeBytes),
        body: unread.subarray(typeBytes + 4, end),
      });
      unread = unread.subarray(end);
      typeBytes = 1;
    }

    return messages;
  };
}

function firstTwoStrings(body: Buffer): [string, string] {
  const firstEnd = body.indexOf(0);
  const secondEnd = Math.max(firstEnd, body.indexOf(0, firstEnd + 1));

  return [body.toString('utf8', 0, firstEnd), body.toString('utf8', firstEnd + 1, secondEnd)];
}

function tablesWrittenBy(statement: string): string[] {
  return [...statement.matchAll(WRITTEN_TABLE)].flatMap(([, table]) => table ?? []);
}

/** Follows one session, and tells of each write just before its answer passes. */
function watchSession(onStored: (write: StoredWrite) => void): Tap {
  const readClient = messageReader('client');
  const readServer = messageReader('server');
  const tablesByStatement = new Map<string, string[]>();
  let tables: string[] = [];
  let kind: StoredWrite['kind'] = 'autocommit';

  function seeRequest({ type, body }: WireMessage): void {
    const [first, second] = firstTwoStrings(body);

    // Query, Parse and Bind.
    if (type === 'Q') tables.push(...tablesWrittenBy(first));
    if (type === 'P') tablesByStatement.set(first, tablesWrittenBy(second));
    if (type === 'B') tables.push(...(tablesByStatement.get(second) ?? []));
  }

  function seeAnswer({ type, body }: WireMessage): void {
    const commandTag = type === 'C' ? firstTwoStrings(body)[0] : null;
    const isOutsideTransaction = type === 'Z' && body.toString() === 'I';

    if (commandTag === 'COMMIT') kind = 'commit';
    if (commandTag === 'ROLLBACK' || type === 'E') tables = [];
    if (!isOutsideTransaction) return;

    if (tables.length > 0) onStored({ kind, tables: [...new Set(tables)] });
    tables = [];
    kind = 'autocommit';
  }

  return {
    fromClient: (chunk) => readClient(chunk).forEach(seeRequest),
    fromServer: (chunk) => readServer(chunk).forEach(seeAnswer),
  };
}

/** Lets writes through a relay to Postgres, and on request keeps the client from learning of it. */
export function createAnswerLoser(): AnswerLoser {
  const awaited = new Map<Loss, (write: StoredWrite | null) => void>();

  function finish(loss: Loss, write: StoredWrite | null): void {
    awaited.get(loss)?.(write);
    awaited.delete(loss);
  }

  return {
    tap: (link) =>
      watchSession((write) => {
        const loss = [...awaited.keys()].find(({ of }) => of(write));
        if (!loss) return;

        if (loss.by === 'closing') link.cut();
        else link.silence();

        finish(loss, write);
      }),

    loseNext: (loss) =>
      new Promise((resolve) => {
        awaited.set(loss, resolve);
        loss.signal?.addEventListener('abort', () => finish(loss, null));
      }),
  };
}
