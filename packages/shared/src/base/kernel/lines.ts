/** Splits on line feeds alone. Node's readline also splits on U+2028, which JSON leaves as it is. */
export async function* splitLines(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let unfinished = '';

  for await (const chunk of bytes) {
    const [first = '', ...others] = decoder.decode(chunk, { stream: true }).split('\n');
    const lines = [unfinished + first, ...others];

    unfinished = lines.pop() ?? '';
    yield* lines;
  }

  unfinished += decoder.decode();
  if (unfinished) yield unfinished;
}
