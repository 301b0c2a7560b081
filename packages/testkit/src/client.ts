import type { App } from '@fieldproof/api/app';
import type { LightMyRequestResponse } from 'fastify';

export interface Answer {
  status: number;
  headers: LightMyRequestResponse['headers'];
  /** Parsed when it is JSON. Tests look into it freely, as they would with `JSON.parse`. */
  body: ReturnType<typeof JSON.parse>;
  text: string;
}

type Headers = Record<string, string>;
type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** An object is sent as JSON. Text and bytes are sent as they are. */
type Payload = object | string;

export interface Client {
  send(method: Method, url: string, payload?: Payload, headers?: Headers): Promise<Answer>;
  get(url: string, headers?: Headers): Promise<Answer>;
  post(url: string, payload?: Payload, headers?: Headers): Promise<Answer>;
  patch(url: string, payload: Payload): Promise<Answer>;
  delete(url: string): Promise<Answer>;
}

/** Calls the API in process, with this token or as a stranger. */
export function clientOf(app: App, token: string | null): Client {
  const signature = token ? { authorization: `Bearer ${token}` } : {};

  const send: Client['send'] = async (method, url, payload, headers) => {
    const response = await app.inject({
      method,
      url,
      payload,
      headers: { ...signature, ...headers },
    });
    const isJson = /[/+]json\b/.test(String(response.headers['content-type']));

    return {
      status: response.statusCode,
      headers: response.headers,
      body: isJson ? response.json<unknown>() : undefined,
      text: response.body,
    };
  };

  return {
    send,
    get: (url, headers) => send('GET', url, undefined, headers),
    post: (url, payload = {}, headers) => send('POST', url, payload, headers),
    patch: (url, payload) => send('PATCH', url, payload),
    delete: (url) => send('DELETE', url),
  };
}

/** For set-up steps: the body, or an error that shows the refusal. */
export async function succeeded<Body>(call: Promise<Answer>): Promise<Body> {
  const answer = await call;
  if (answer.status >= 300) throw new Error(`Set-up got ${answer.status}: ${answer.text}`);

  return answer.body as Body;
}
