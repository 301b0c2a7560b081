import { useEffect, useState } from 'preact/hooks';

const TYPING_PAUSE_MS = 250;

/** Follows a value once it has stopped changing. */
export function useAfterPause<Value>(value: Value, pauseMs = TYPING_PAUSE_MS): Value {
  const [paused, setPaused] = useState(value);

  useEffect(() => {
    const timer = window.setTimeout(() => setPaused(value), pauseMs);

    return () => window.clearTimeout(timer);
  }, [value]);

  return paused;
}
