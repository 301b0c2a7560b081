import {
  type ImportKind,
  type ImportLayout,
  importPathOf,
  type ImportReport,
} from '@fieldproof/shared/contracts/imports';
import { useRef, useState } from 'preact/hooks';
import { api, type ApiError, toApiError, withQuery } from '../../api/client.ts';

export interface Upload {
  kind: ImportKind;
  file: File;
  /** `country`, `sheet` and the like. */
  options: Record<string, string>;
  /** The header that the person chose for a field. Empty: read none. */
  mapping: Record<string, string>;
  /** Loads a store without a position, rather than refusing it. */
  unplaced?: boolean;
  /** Rows that both rename a store and move it far are meant. */
  replace?: boolean;
}

export interface Run {
  importId: string;
  dryRun: boolean;
  /** Kept from the run before, so that the mapping form stays while the file is read again. */
  layout?: ImportLayout;
  summary?: ImportReport;
  error?: ApiError;
}

/** `crypto.randomUUID` is missing on a plain-HTTP address, where a first import is often made. */
function newUuid(): string {
  return '10000000-1000-4000-8000-100000000000'.replaceAll(/[01]/g, () =>
    Math.floor(Math.random() * 16).toString(16),
  );
}

function send(upload: Upload, run: Run): Promise<ImportReport> {
  const { kind, file, options, mapping, unplaced, replace } = upload;
  const query = {
    ...options,
    ...(unplaced && kind === 'retailers' && { unplaced }),
    ...(replace && kind === 'retailers' && { replace }),
    importId: run.importId,
    dryRun: run.dryRun,
  };

  // Not through `withQuery`, which would drop the empty value that means "read none".
  const mappings = Object.entries(mapping).map(
    ([field, header]) => `&map.${field}=${encodeURIComponent(header)}`,
  );

  return api.post(withQuery(importPathOf(kind), query) + mappings.join(''), file);
}

function layoutIn({ problem }: ApiError): ImportLayout | undefined {
  const members: object = problem;

  return 'samples' in members ? (members as ImportLayout) : undefined;
}

interface Importer {
  run: Run | undefined;
  start: (upload: Upload, how: { dryRun: boolean; keepLayout: boolean }) => void;
  clear: () => void;
}

/** The newest run of a file. The answer to an earlier one is dropped. */
export function useImport(): Importer {
  const [run, setRun] = useState<Run>();
  const newest = useRef<Run>(undefined);

  function show(next: Run | undefined): void {
    newest.current = next;
    setRun(next);
  }

  return {
    run,
    clear: () => show(undefined),

    start(upload, { dryRun, keepLayout }) {
      const started = { importId: newUuid(), dryRun, layout: keepLayout ? run?.layout : undefined };
      const finish = (outcome: Partial<Run>): void => {
        if (newest.current === started) show({ ...started, ...outcome });
      };

      show(started);
      send(upload, started).then(
        (summary) => finish({ summary, layout: summary }),
        (thrown: unknown) => {
          const error = toApiError(thrown);

          finish({ error, layout: layoutIn(error) ?? started.layout });
        },
      );
    },
  };
}
