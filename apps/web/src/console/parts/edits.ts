import { t } from '@fieldproof/shared/contracts/words';

/** The API clears a field with null, where a form has an empty box. */
export function blankToNull(text: string): string | null {
  return text.trim() || null;
}

/** Only what was edited is sent, so that saving does not undo someone else's change. */
export function changesFrom<Body extends object>(before: Body, after: Body): Partial<Body> {
  const changed = Object.entries(after).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name as keyof Body]),
  );

  return Object.fromEntries(changed) as Partial<Body>;
}

/** Reads one `name: value` a line. A line without a colon throws, in words for the person. */
export function parsePairs(text: string): Record<string, string> {
  const lines = text.split('\n').filter((line) => line.trim() !== '');

  return Object.fromEntries(
    lines.map((line) => {
      const colon = line.indexOf(':');

      if (colon < 1)
        throw new Error(t('Write “{line}” as a name, a colon and a value.', { line: line.trim() }));
      return [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
    }),
  );
}

/** A `datetime-local` box holds the device's wall time. An empty one gives no instant. */
export function toInstant(wallTime: string): string | undefined {
  return wallTime ? new Date(wallTime).toISOString() : undefined;
}
