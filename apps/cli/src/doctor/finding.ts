export interface Finding {
  /** Only a `fail` makes the command exit with an error. */
  level: 'ok' | 'warn' | 'fail';
  subject: string;
  /** What was found, and what to do about it. */
  detail: string;
}
