/** Longer texts are rare, and would hold memory. */
const LONGEST = 80;
const MOST = 1000;

/** For a pure function of short texts that files use over and over, such as units. */
export function cached<Value>(workOut: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    const found = known.get(text);
    if (found !== undefined || known.has(text)) return found as Value;
    const value = workOut(text);
    if (known.size === MOST) known.clear();
    if (text.length <= LONGEST) known.set(text, value);
    return value;
  };
}
