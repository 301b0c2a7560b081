/** For a pure function that meets the same texts again and again. It starts afresh when full. */
export function remembering<Value>(
  compute: (text: string) => Value,
  maxTexts = 5000,
): (text: string) => Value {
  const values = new Map<string, Value>();

  return (text) => {
    const known = values.get(text);
    if (known !== undefined) return known;

    const value = compute(text);

    if (values.size >= maxTexts) values.clear();
    values.set(text, value);

    return value;
  };
}
