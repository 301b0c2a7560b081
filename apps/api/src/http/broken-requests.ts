import type { Socket } from 'node:net';
import { type Refusal, refusalFor } from '@fieldproof/shared/base/kernel/result';
import { problemOf } from './problems.ts';

const NOT_HTTP = refusalFor('invalid_request.not_http', { field: 'request' });

const REFUSALS_BY_CODE: Record<string, Refusal> = {
  ERR_HTTP_REQUEST_TIMEOUT: refusalFor('request_timeout'),
  HPE_HEADER_OVERFLOW: refusalFor('headers_too_large'),
};

/** What Node's parser refuses never reaches a route, so its problem is written to the socket. */
export function answerBrokenRequest(error: { code: string }, socket: Socket): void {
  const problem = problemOf(REFUSALS_BY_CODE[error.code] ?? NOT_HTTP);
  const body = JSON.stringify(problem);

  const lines = [
    `HTTP/1.1 ${problem.status} ${problem.title}`,
    'content-type: application/problem+json; charset=utf-8',
    `content-length: ${Buffer.byteLength(body)}`,
    'connection: close',
    '',
    body,
  ];

  if (socket.writable) socket.write(lines.join('\r\n'));

  socket.destroy();
}
