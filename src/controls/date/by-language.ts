/** A request may name any language, so only this many are kept. */
const MOST_LANGUAGES = 50;

/** Makes something once for each language. Asking `Intl` takes milliseconds. */
export function byLanguage<T>(make: (code: string) => T): (code: string) => T {
  const known = new Map<string, T>();
  return (code) => {
    const made = known.get(code) ?? make(code);
    if (known.size > MOST_LANGUAGES) known.clear();
    known.set(code, made);
    return made;
  };
}
