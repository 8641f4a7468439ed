/** Editors and filing tools repeat a few hundred names, classes and styles many times. */
const MOST_REMEMBERED = 4096;

/** Wraps a function so that a text which comes again is not parsed again. */
export function remembering<Parsed>(parse: (text: string) => Parsed): (text: string) => Parsed {
  const known = new Map<string, Parsed>();
  return (text) => {
    let parsed = known.get(text);
    if (parsed) return parsed;
    if (known.size >= MOST_REMEMBERED) known.clear();
    parsed = parse(text);
    known.set(text, parsed);
    return parsed;
  };
}
