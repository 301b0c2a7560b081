import { setTimeout as sleep } from 'node:timers/promises';
import { only } from '@fieldproof/shared/base/kernel/lists';
import { MAX_PAGE_SIZE, type Page } from '@fieldproof/shared/contracts/pages';
import type { Api } from '../cluster/cluster.ts';
import type { Span } from './ledger.ts';

const ANSWER_TIMEOUT_MS = 60_000;
const FIRST_RETRY_MS = 400;
const SLOWEST_RETRY_MS = 3000;
const GIVE_UP_MS = 240_000;

export interface Call {
  method?: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  path: string;
  /** The admin's, unless given. */
  token?: string;
  headers?: Record<string, string>;
  /** An object is sent as JSON. */
  body?: object | string;
}

export interface Answer {
  /** 0 when no whole answer came. */
  status: number;
  text: string;
  tookMs: number;
}

/** One call to one API, and what came of it. */
export interface Exchange extends Span {
  api: string;
  /** Such as `POST /v1/visits`. */
  request: string;
  status: number;
  /** False if the API was starting, stopping or away for any of the time. */
  wasServing: boolean;
}

export interface Client {
  /** Every call so far, in the order of their ends. */
  exchanges: Exchange[];
  /** One try, at one API. */
  ask(api: Api, call: Call): Promise<Answer>;
  /** Repeats the call at the APIs in turn, as a phone would, until one answers below 500. */
  insist(call: Call): Promise<Answer>;
  /** The body of a call that must succeed. */
  read<Body>(call: Call): Promise<Body>;
  readAll<Item>(path: string, token?: string): Promise<Item[]>;
}

export function isSuccess({ status }: Answer): boolean {
  return status >= 200 && status < 300;
}

export function createClient(apis: Api[], adminToken: string, signal: AbortSignal): Client {
  const exchanges: Exchange[] = [];
  let turns = 0;

  const ask: Client['ask'] = async (api, call) => {
    const { path, token = adminToken, headers, body, method = body ? 'POST' : 'GET' } = call;
    const fromMs = Date.now();
    const pid = api.servingPid();
    const isJson = typeof body === 'object';

    const { status, text } = await fetch(api.url + path, {
      method,
      headers: {
        authorization: `Bearer ${token}`,
        ...(isJson && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : body,
      signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
    })
      .then(async (response) => ({ status: response.status, text: await response.text() }))
      .catch(() => ({ status: 0, text: '' }));

    const untilMs = Date.now();
    const wasServing = pid !== null && pid === api.servingPid();
    const request = `${method} ${path}`;

    exchanges.push({ api: api.name, request, status, wasServing, fromMs, untilMs });

    return { status, text, tookMs: untilMs - fromMs };
  };

  const insist: Client['insist'] = async (call) => {
    const deadline = Date.now() + GIVE_UP_MS;
    let pauseMs = FIRST_RETRY_MS;

    for (let turn = turns++; Date.now() < deadline; turn += 1) {
      const answer = await ask(only(apis.slice(turn % apis.length)), call);
      if (answer.status > 0 && answer.status < 500) return answer;

      await sleep(pauseMs, null, { signal });
      pauseMs = Math.min(2 * pauseMs, SLOWEST_RETRY_MS);
    }

    throw new Error(`No API would answer ${call.path}.`);
  };

  async function read<Body>(call: Call): Promise<Body> {
    const answer = await insist(call);
    if (!isSuccess(answer)) throw new Error(`${call.path}: ${answer.status} ${answer.text}`);

    return JSON.parse(answer.text) as Body;
  }

  async function readAll<Item>(path: string, token?: string, after = ''): Promise<Item[]> {
    const query = new URLSearchParams({ limit: String(MAX_PAGE_SIZE), ...(after && { after }) });
    const { data, pagination } = await read<Page<Item>>({
      path: `${path}?${query.toString()}`,
      token,
    });
    const next = pagination.hasNextPage && pagination.endCursor;

    return next ? [...data, ...(await readAll<Item>(path, token, next))] : data;
  }

  return { exchanges, ask, insist, read, readAll };
}
