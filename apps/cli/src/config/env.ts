import { readEnvFile } from './env-file.ts';
import { hasSpiltPassword, PERCENT_ENCODING_ADVICE } from './server-url.ts';

export type Env = Record<string, string | undefined>;

/** The process's own variables win over `.env` in the working folder. */
export function loadEnv(): Env {
  return { ...readEnvFile('.env'), ...process.env };
}

/** Reads variables and collects what is wrong with them, so that all of it is said at once. */
export class EnvReader {
  readonly env: Env;
  readonly mistakes: string[] = [];

  constructor(env: Env) {
    this.env = env;
  }

  /** An empty variable counts as unset. */
  text(name: string): string | null {
    return this.env[name]?.trim() || null;
  }

  required(name: string, why: string): string {
    if (!this.text(name)) this.mistakes.push(`${name} is required ${why}.`);

    return this.text(name) ?? '';
  }

  list(name: string): string[] {
    return (this.text(name) ?? '').split(/[\s,]+/).filter(Boolean);
  }

  /** `parse` answers null for a mistake. The value is not repeated: it may be a secret. */
  parsed<Value>(
    name: string,
    expected: string,
    parse: (text: string) => Value | null,
  ): Value | null {
    const text = this.text(name);
    const value = text === null ? null : parse(text);

    if (text !== null && value === null) this.mistakes.push(`${name} must be ${expected}.`);

    return value;
  }

  integer(name: string, minimum: number, maximum: number): number | null {
    return this.parsed(name, `a whole number from ${minimum} to ${maximum}`, (text) =>
      /^\d+$/.test(text) && Number(text) >= minimum && Number(text) <= maximum
        ? Number(text)
        : null,
    );
  }

  oneOf<const Value extends string>(name: string, values: readonly Value[]): Value | null {
    return this.parsed(
      name,
      `one of ${values.join(', ')}`,
      (text) => values.find((value) => value === text.toLowerCase()) ?? null,
    );
  }

  /** Without a slash at the end. */
  url(name: string, schemes = ['http', 'https']): string | null {
    const starts = schemes.map((scheme) => `${scheme}://`);
    const expected = `a URL that starts with ${starts.join(' or ')}`;

    // A web address may have an `@` anywhere, and seldom has a password.
    const isWeb = schemes.includes('https');

    return this.parsed(name, isWeb ? expected : `${expected}. ${PERCENT_ENCODING_ADVICE}`, (text) =>
      URL.canParse(text) &&
      starts.some((start) => text.startsWith(start)) &&
      (isWeb || !hasSpiltPassword(text))
        ? text.replace(/\/+$/, '')
        : null,
    );
  }

  secret(name: string): string | null {
    return this.parsed(name, '32 characters or more (try `openssl rand -hex 32`)', (text) =>
      text.length >= 32 ? text : null,
    );
  }
}
