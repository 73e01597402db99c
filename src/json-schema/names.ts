import { isLegalName } from '../model/compile.js';

/** Hands out the names of one level of a form. */
export class Names {
  readonly #taken = new Set<string>();

  /** The names of an object's keys. A key that is a legal name is its own. */
  forKeys(keys: readonly string[]): string[] {
    for (const key of keys) this.#taken.add(key);
    return keys.map((key) => (isLegalName(key) ? key : this.claim(key)));
  }

  /** A legal name like this one, which nothing else has. */
  claim(wanted: string): string {
    const like =
      wanted
        .replace(/[^\p{L}\p{M}\p{N}-]+/gu, ' ')
        .trim()
        .replaceAll(' ', '_') || 'field';
    const name = this.#taken.has(like) || !isLegalName(like) ? `${like}_${this.#taken.size}` : like;
    if (this.#taken.has(name)) return this.claim(name);
    this.#taken.add(name);
    return name;
  }
}
