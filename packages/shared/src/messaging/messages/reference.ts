const REFERENCE = /^([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?:_(\d{1,6}))?$/;

export interface Send {
  messageId: string;
  /** Which of the message's sends, from 1. Stored jobs know it by this name. */
  attempt: number;
}

/**
 * What a provider knows one send by. Each has its own, so that Infobip sees no repeated id and
 * a late delivery report of one send's failure is not taken for the next one's.
 */
export function referenceOf({ messageId, attempt }: Send): string {
  return attempt === 1 ? messageId : `${messageId}_${attempt}`;
}

export function readReference(reference: string | null): Send | null {
  const [, messageId, attempt = '1'] = REFERENCE.exec(reference ?? '') ?? [];

  return messageId ? { messageId, attempt: Number(attempt) } : null;
}
