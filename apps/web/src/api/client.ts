import type { Problem } from '@fieldproof/shared/contracts/primitives';
import { type LocalCode, voice } from './voice.ts';

/** On a weak signal a request can hang for minutes, which is worse than a clear failure. */
const TIMEOUT_MS = 20_000;

/** 200 KB over 2G. A store list, which is posted, may take as long as it needs. */
const PHOTO_TIMEOUT_MS = 120_000;

export type Query = Record<string, string | number | boolean | null | undefined>;

/** A problem from the API, or `offline` with status 0 when no answer came. */
export class ApiError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message ?? problem.detail);
    this.problem = problem;
  }

  get isOffline(): boolean {
    return this.problem.code === 'offline';
  }
}

function localError(status: number, code: string, detail: string): ApiError {
  return new ApiError({ type: 'about:blank', title: code, status, code, detail });
}

function wordedError(status: number, code: LocalCode): ApiError {
  return localError(status, code, voice.sentences[code] ?? code);
}

export function toApiError(thrown: unknown): ApiError {
  if (thrown instanceof ApiError) return thrown;

  return localError(0, 'app_error', thrown instanceof Error ? thrown.message : String(thrown));
}

/** Hears the status of every answer, and 0 for none. */
export const answerListeners = new Set<(status: number, path: string) => void>();

/** Leaves out empty values, so that a blank filter filters nothing. */
export function withQuery(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).filter(([, value]) => value != null && value !== '');
  const search = new URLSearchParams(pairs.map(([name, value]) => [name, String(value)]));

  if (pairs.length === 0) return path;
  return `${path}${path.includes('?') ? '&' : '?'}${search.toString()}`;
}

/** A proxy or a captive portal may answer in the API's place. */
function notFromApi(status: number): ApiError {
  return wordedError(status, 'unavailable');
}

function refusalOf(status: number, problem: Partial<Problem>): ApiError {
  // The API's own words for this are meant for integrators.
  if (problem.code === 'unauthorized') {
    return wordedError(status, problem.code);
  }

  return problem.detail ? new ApiError(problem as Problem) : notFromApi(status);
}

async function send<Answer>(method: string, path: string, body?: unknown): Promise<Answer> {
  const isFile = body instanceof Blob;
  const headers = new Headers({
    accept: 'application/json',
    'x-requested-with': 'fieldproof',
    'x-language': voice.language,
  });
  let response: Response;
  let text: string;

  if (body !== undefined) {
    headers.set('content-type', isFile ? 'application/octet-stream' : 'application/json');
  }

  try {
    response = await fetch(path, {
      method,
      headers,
      body: isFile ? body : JSON.stringify(body),
      signal:
        isFile && method === 'POST'
          ? null
          : AbortSignal.timeout(isFile ? PHOTO_TIMEOUT_MS : TIMEOUT_MS),
    });
    text = await response.text();
  } catch {
    for (const listener of answerListeners) listener(0, path);
    throw wordedError(0, 'offline');
  }

  for (const listener of answerListeners) listener(response.status, path);

  if (response.ok && text === '') return undefined as Answer;
  if (!response.headers.get('content-type')?.includes('json')) throw notFromApi(response.status);

  const answer: unknown = JSON.parse(text);

  if (response.ok) return answer as Answer;
  throw refusalOf(response.status, answer as Partial<Problem>);
}

function unlessMissing(thrown: unknown): undefined {
  if (toApiError(thrown).problem.status !== 404) throw thrown;
}

/** Name the answer's contract at the call: `api.get<Track>(path)`. Failures throw `ApiError`. */
export const api = {
  get: <Answer>(path: string, query?: Query): Promise<Answer> =>
    send('GET', withQuery(path, query)),
  /** A GET of something that may be gone. */
  find: <Answer>(path: string): Promise<Answer | undefined> =>
    send<Answer>('GET', path).catch(unlessMissing),
  /** A `Blob` goes as the raw body, anything else as JSON. */
  post: <Answer = void>(path: string, body: unknown = {}): Promise<Answer> =>
    send('POST', path, body),
  put: <Answer = void>(path: string, body: unknown = {}): Promise<Answer> =>
    send('PUT', path, body),
  patch: <Answer = void>(path: string, body: unknown): Promise<Answer> => send('PATCH', path, body),
  delete: <Answer = void>(path: string): Promise<Answer> => send('DELETE', path),
};
