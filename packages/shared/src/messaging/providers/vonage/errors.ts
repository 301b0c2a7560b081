import type { MessageErrorCode } from '../../../contracts/messages.ts';
import { failure, httpFailure, networkFailure } from '../failures.ts';
import { fieldsOf, numberOf, textOf } from '../loose-json.ts';
import type { SendFailure } from '../provider.ts';

type ErrorCodes = [MessageErrorCode, number[]][];

/** The same numbers end the `type` of a refused request, and are the `title` of a status's error. */
export const MESSAGES_API_ERRORS: ErrorCodes = [
  ['opted_out', [1240]],
  ['expired', [1360]],
  ['throttled', [1000]],
  ['invalid_number', [1040, 1170, 1190, 1430]],
  ['undeliverable', [1180, 1220, 1230, 1260]],
  ['provider_error', [1030, 1331]],
  ['account_fault', [1022, 1060, 1070, 1120, 1160, 1420, 1480, 1481, 1482, 1483, 1484]],
  // Receipts for some of its parts are missing.
  ['no_answer', [1490]],
];

export const SMS_API_ERRORS: ErrorCodes = [
  ['opted_out', [9]],
  ['rejected', [6]],
  ['account_fault', [50, 51, 52, 53, 54]],
];

export function codeOfError(known: ErrorCodes, error: unknown): MessageErrorCode | undefined {
  return known.find(([, numbers]) => numbers.includes(numberOf(error) ?? -1))?.[0];
}

export function statusOfError(error: unknown): number | null {
  const { response } = fieldsOf(error);

  return response instanceof Response ? response.status : null;
}

/** For what the SDK throws. */
export async function failureOf(error: unknown): Promise<SendFailure> {
  const { response } = fieldsOf(error);
  if (!(response instanceof Response)) return networkFailure(error);

  const { type, title, detail } = fieldsOf(await response.json().catch(() => null));
  const number = /#(\d+)$/.exec(textOf(type) ?? '')?.[1];

  // Sources differ on that number, so only where the status blames the request does it decide.
  const code =
    response.status === 422 || response.status === 400
      ? codeOfError(MESSAGES_API_ERRORS, number)
      : undefined;

  return code
    ? failure(code, number, detail ?? title)
    : httpFailure(response.status, response.headers.get('retry-after'), detail ?? title);
}
