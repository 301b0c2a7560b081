import { useRef, useState } from 'preact/hooks';
import { type ApiError, toApiError } from './client.ts';

export interface Action<Args extends unknown[]> {
  /** Does nothing while an earlier run is under way, so a double tap acts once. */
  run: (...args: Args) => void;
  busy: boolean;
  error: ApiError | undefined;
}

let runningCount = 0;

export function isAnyActionRunning(): boolean {
  return runningCount > 0;
}

/** Something that the person sets off, with its progress and its failure. */
export function useAction<Args extends unknown[]>(
  act: (...args: Args) => Promise<unknown>,
): Action<Args> {
  const isRunning = useRef(false);
  const [state, setState] = useState<{ busy: boolean; error?: ApiError }>({ busy: false });

  function run(...args: Args): void {
    if (isRunning.current) return;

    isRunning.current = true;
    runningCount += 1;
    setState({ busy: true });
    act(...args)
      .finally(() => {
        isRunning.current = false;
        runningCount -= 1;
      })
      .then(
        () => setState({ busy: false }),
        (thrown: unknown) => setState({ busy: false, error: toApiError(thrown) }),
      );
  }

  return { run, busy: state.busy, error: state.error };
}
