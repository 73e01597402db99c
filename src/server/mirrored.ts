import { isControl } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import { settle } from '../engine/settle.js';
import { decodeWidgetValue } from '../model/posting.js';

function pairIn(field: Field): [mirror: string, typed: string] | undefined {
  const { value } = field.state.input.value;
  const takesAnything = isControl(field) && field.node.shape === 'any';
  const isPair = Array.isArray(value) && value.length === 2;
  return takesAnything && isPair && value.every((it) => typeof it === 'string')
    ? (value as [string, string])
    : undefined;
}

/**
 * A body parser makes one array of a widget's mirror and its own input, and JSON makes the same of
 * a value such as a range of dates. The control's checks tell which it is: the array goes first.
 */
export async function chooseWidgetEntries(root: Scope): Promise<void> {
  const doubtful = root.select((field) => !!pairIn(field));
  const refused = await settle(() => doubtful);
  const pairs = new Map(refused.map((field) => [field, pairIn(field) as [string, string]]));
  for (const [{ state }, [, typed]] of pairs) state.put({ value: decodeWidgetValue(typed) });
  for (const field of await settle(() => refused)) {
    const pair = pairs.get(field) as [string, string];
    // Neither passes. An empty or equal first entry is a mirror's, and else the array is at fault.
    if (pair[0] && pair[0] !== pair[1]) field.state.put({ value: pair });
  }
}
