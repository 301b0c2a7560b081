import type { Socket } from 'node:net';
import { invalidRequest, type Refusal } from '@fieldproof/shared/base/kernel/result';
import { problemOf } from './problems.ts';

const NOT_HTTP = invalidRequest('request', 'is not valid HTTP.');

const REFUSALS_BY_CODE: Record<string, Refusal> = {
  ERR_HTTP_REQUEST_TIMEOUT: {
    status: 408,
    code: 'request_timeout',
    detail: 'The request took too long to arrive. Send it again.',
  },
  HPE_HEADER_OVERFLOW: {
    status: 431,
    code: 'headers_too_large',
    detail: 'The URL and headers are too long. Shorten the query, or clear this site’s cookies.',
  },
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
