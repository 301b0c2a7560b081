/** A failure that the operator can mend. The CLI prints its message, with no stack trace. */
export class PlainError extends Error {
  override name = 'PlainError';
}
