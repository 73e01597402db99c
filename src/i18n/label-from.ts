/** `firstName` and `first_name` give "First name". An acronym keeps its capitals. */
export function labelFrom(key: string): string {
  const words = key
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .split(/[ _-]+/)
    .map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()));
  return words
    .join(' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
}
