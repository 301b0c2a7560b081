import { useEffect, useState } from 'preact/hooks';
import { shared, useShared } from '../../shell/state.ts';
import { betterFix, type Fix, isRecent } from './fix.ts';

const TIMEOUT_MS = 30_000;

/** Some phones report only when they move, and a fix must be fresh. */
const ASK_AGAIN_MS = 25_000;

export type LocationTrouble = 'denied' | 'unavailable';

/** Starts reporting, and returns how to stop. */
export type Locator = (
  onFix: (fix: Fix) => void,
  onTrouble: (trouble: LocationTrouble) => void,
) => () => void;

export const deviceLocator: Locator = (onFix, onTrouble) => {
  const watch = navigator.geolocation.watchPosition(
    // A position's own timestamp may come from the satellites. A visit's times must share one clock.
    ({ coords }) =>
      onFix({
        latitude: coords.latitude,
        longitude: coords.longitude,
        accuracyMeters: coords.accuracy,
        fixedAt: new Date().toISOString(),
      }),
    (error) => onTrouble(error.code === error.PERMISSION_DENIED ? 'denied' : 'unavailable'),
    { enableHighAccuracy: true, maximumAge: 0, timeout: TIMEOUT_MS },
  );

  return () => navigator.geolocation.clearWatch(watch);
};

export const locator = shared(deviceLocator);

/** The first fix, or nothing. */
export function locateOnce(): Promise<Fix | undefined> {
  return new Promise((resolve) => {
    const finish = (fix?: Fix): void => {
      queueMicrotask(() => stop());
      resolve(fix);
    };

    const stop = locator.get()(finish, () => finish());
  });
}

export interface LiveLocation {
  fix?: Fix;
  trouble?: LocationTrouble;
  retry: () => void;
}

/** Reads the location for as long as `isWanted`, keeping the best recent fix. */
export function useLocation(isWanted: boolean): LiveLocation {
  const locate = useShared(locator);
  const [reading, setReading] = useState<Omit<LiveLocation, 'retry'>>({});
  const [round, setRound] = useState(0);
  const askAgain = (): void => setRound((count) => count + 1);

  useEffect(() => {
    if (!isWanted) return undefined;

    let timer: number | undefined;

    const stop = locate(
      (next) => {
        setReading(({ fix }) => ({ fix: betterFix(fix, next) }));
        window.clearTimeout(timer);
        timer = window.setTimeout(askAgain, ASK_AGAIN_MS);
      },
      // Indoors the signal comes and goes, and a moment without it spoils no fix.
      (trouble) =>
        setReading(({ fix }) => (fix && isRecent(fix, Date.now()) ? { fix } : { trouble })),
    );

    return () => {
      stop();
      window.clearTimeout(timer);
    };
  }, [locate, isWanted, round]);

  return {
    ...reading,
    retry() {
      setReading({});
      askAgain();
    },
  };
}
