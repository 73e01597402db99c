import type { ControlField } from '../../engine/field.js';
import { perState } from '../../engine/per-state.js';
import { Signal } from '../../engine/signals.js';
import { listItems } from '../../model/items.js';
import type { ItemValue, ListedItem, StaticItems } from '../../model/items.js';

export type Lookup = (values: ItemValue[]) => StaticItems | Promise<StaticItems>;

/** The labels are a server's data, which `translate` must not take for texts of the app. */
export function serverItems(items: StaticItems): ListedItem[] {
  return listItems(items).map((item) => ({ ...item, wording: () => item.label }));
}

/** What a form has learnt about the values of a combobox. The rows of a list share it. */
class Catalogue {
  /** By key. A value that `lookup` did not return is there with no item. */
  readonly known = new Signal(new Map<string, ListedItem | undefined>());
  readonly #asked = new Map<string, Promise<void>>();
  #waiting: ItemValue[] = [];
  #next: Promise<void> | undefined;

  learn(items: readonly ListedItem[], refused: readonly ItemValue[] = []): void {
    const known = new Map(this.known.value);
    for (const value of refused) known.set(`${value}`, known.get(`${value}`));
    for (const item of items) known.set(item.key, item);
    this.known.set(known);
  }

  /** All that is asked for at the same moment goes into one call. */
  lookUp(values: readonly ItemValue[], lookup: Lookup): Promise<unknown> {
    for (const value of values) {
      if (this.#asked.has(`${value}`)) continue;
      this.#waiting.push(value);
      this.#asked.set(`${value}`, (this.#next ??= Promise.resolve(lookup).then(this.#ask)));
    }
    return Promise.all(values.map((value) => this.#asked.get(`${value}`)));
  }

  readonly #ask = async (lookup: Lookup): Promise<void> => {
    const values = this.#waiting;
    this.#waiting = [];
    this.#next = undefined;
    try {
      const items = serverItems(await lookup([...values]));
      const keys = new Set(items.map((item) => item.key));
      // A form posts a number as text, which a lookup that compares strictly does not know.
      const numbers = values
        .filter((it) => it === `${+it}` && isFinite(+it) && !keys.has(it))
        .map(Number);
      this.learn(items.concat(numbers.length ? serverItems(await lookup(numbers)) : []), values);
    } finally {
      for (const value of values) this.#asked.delete(`${value}`);
    }
  };
}

const cataloguesOf = /* @__PURE__ */ perState(() => new Map<string, Catalogue>());

/** It belongs to one form or one request, so nobody is vouched for by another's lookup. */
export function catalogueOf({ scope, inputPath }: ControlField): Catalogue {
  const catalogues = cataloguesOf(scope.root);
  const name = inputPath.replace(/\.\d+(?=\.)/g, '');
  const catalogue = catalogues.get(name) ?? new Catalogue();
  catalogues.set(name, catalogue);
  return catalogue;
}
