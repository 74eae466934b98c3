/** Longer texts are rare, and would hold memory. */
const LONGEST = 80;

/** For a pure function of short texts that files use over and over, such as units. It keeps `most` of them. */
export function cached<Value>(workOut: (text: string) => Value, most = 1000): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    const found = known.get(text);
    if (found !== undefined || known.has(text)) return found as Value;
    const value = workOut(text);
    if (known.size === most) known.clear();
    if (text.length <= LONGEST) known.set(text, value);
    return value;
  };
}
