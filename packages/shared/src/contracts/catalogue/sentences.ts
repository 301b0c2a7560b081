// A catalogue maps each reason to its sentence. What is stored or sent is the reason with
// its parameters, so that whoever reads it can word it in their own language.

export type ParamValue = string | number | boolean | null | readonly string[];

export interface Entry {
  says: (params: never) => string;
}

type Catalogue = Record<string, Entry>;

/** What a sentence takes: nothing, or its parameters. */
export type ArgumentsOf<Sentence extends Entry> = Parameters<Sentence['says']>;

export type ParamsOf<Sentence extends Entry> =
  ArgumentsOf<Sentence> extends [infer Params] ? Params : Record<string, never>;

/** One of a catalogue's sentences, as data. */
export type Said<Entries extends Catalogue, Reason extends keyof Entries = keyof Entries> = {
  [Each in Reason]: { reason: Each; params: ParamsOf<Entries[Each]> };
}[Reason];

/** A code with several sentences has a reason for each, such as `forbidden.own_visit`. */
export type CodeOf<Reason> = Reason extends `${infer Code}.${string}` ? Code : Reason;

export function codeOf<Reason extends string>(reason: Reason): CodeOf<Reason> {
  return reason.replace(/\..*/, '') as CodeOf<Reason>;
}

export function inWords<Entries extends Catalogue>(
  catalogue: Entries,
  { reason, params }: { reason: keyof Entries; params: object },
): string {
  return (catalogue[reason] as Entry).says(params as never);
}
