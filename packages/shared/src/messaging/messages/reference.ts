const REFERENCE = /^([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?:_(\d{1,6}))?$/;

export interface Attempt {
  messageId: string;
  attempt: number;
}

/**
 * What a provider knows one attempt by. Each has its own, so that Infobip sees no repeated id and
 * a late report of one attempt's failure is not taken for the next one's.
 */
export function referenceOf({ messageId, attempt }: Attempt): string {
  return attempt === 1 ? messageId : `${messageId}_${attempt}`;
}

export function readReference(reference: string | null): Attempt | null {
  const [, messageId, attempt = '1'] = REFERENCE.exec(reference ?? '') ?? [];

  return messageId ? { messageId, attempt: Number(attempt) } : null;
}
