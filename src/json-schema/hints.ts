import type { Data } from '../model/data.js';
import { recordOf } from './json.js';
import type { Schema } from './schema/schema.js';

/**
 * What rjsf's `uiSchema` says about one place, without the `ui:`. The schema itself may say the
 * same, as Backstage has it.
 */
export function hintsOf(faces: readonly Schema[], ui: unknown): Data {
  const sources = [...faces.map((face) => face.source).reverse(), recordOf(ui)];
  return Object.fromEntries(
    sources.flatMap((source) => [
      ...Object.entries(recordOf(source['ui:options'])),
      ...Object.entries(source).flatMap(([key, value]) =>
        key.startsWith('ui:') ? [[key.slice(3), value]] : [],
      ),
    ]),
  ) as Data;
}

/** Gives the place of a name in a list such as `['b', '*', 'a']`. What it leaves out comes last. */
export function rankIn(order: readonly unknown[]): (name: string) => number {
  const ranks = new Map(order.map((name, at) => [name, at]));
  return (name) => ranks.get(name) ?? ranks.get('*') ?? order.length;
}
