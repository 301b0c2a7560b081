export type Env = Partial<Record<string, string>>;

/** Reads settings and collects the mistakes, which name a variable and never quote its value. */
export interface EnvReader {
  mistakes: string[];
  optional(name: string): string | null;
  required(name: string, why: string): string;
  choice<const Choice extends string>(
    name: string,
    choices: readonly [Choice, ...Choice[]],
  ): Choice;
  list(name: string): string[];
  positive(name: string, fallback: number): number;
  /** With no trailing slash. Required unless there is a fallback. */
  baseUrl(name: string, fallback?: string): string;
}

export function createEnvReader(env: Env): EnvReader {
  const mistakes: string[] = [];
  const optional = (name: string): string | null => env[name]?.trim() || null;

  function required(name: string, why: string): string {
    if (!optional(name)) mistakes.push(`${name} is needed ${why}.`);

    return optional(name) ?? '';
  }

  return {
    mistakes,
    optional,
    required,

    choice(name, choices) {
      const given = optional(name)?.toLowerCase() ?? choices[0];
      const choice = choices.find((each) => each === given);
      if (!choice) mistakes.push(`${name} must be one of: ${choices.join(', ')}.`);

      return choice ?? choices[0];
    },

    list: (name) => [...new Set(optional(name)?.split(/[\s,]+/))].filter(Boolean),

    positive(name, fallback) {
      const number = Number(optional(name) ?? fallback);
      if (!(number > 0 && number <= 1e6)) mistakes.push(`${name} must be a number above 0.`);

      return number;
    },

    baseUrl(name, fallback) {
      const given = optional(name) ?? fallback ?? required(name, "to reach the provider's API");
      // The portals show a host without its scheme.
      const url = URL.parse(given.includes('://') ? given : `https://${given}`);
      if (given && !/^https?:$/.test(url?.protocol ?? '')) {
        mistakes.push(`${name} must be an http or https URL.`);
      }

      return url?.href.replace(/\/+$/, '') ?? '';
    },
  };
}
