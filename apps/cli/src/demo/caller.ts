import type { Problem } from '@fieldproof/shared/contracts/primitives';

export class RefusedError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/** Answers the body, or throws the problem. */
export type Call = <Answer>(method: string, path: string, body?: object) => Promise<Answer>;

/** The public API over real HTTP, as any client has it. */
export function callerOf(url: string, token: string): Call {
  return async <Answer>(method: string, path: string, body?: object) => {
    const response = await fetch(url + path, {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

    const answer: unknown = response.status === 204 ? null : await response.json();
    if (!response.ok) throw new RefusedError(answer as Problem);

    return answer as Answer;
  };
}
