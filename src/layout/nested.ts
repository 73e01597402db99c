import type { Text } from '../i18n/text.js';
import { definitionError } from '../model/errors.js';
import { seal, unseal } from '../model/infer.js';
import type { Container, Nodes } from '../model/infer.js';
import type { RepeatOptions } from '../model/nodes.js';
import { rows } from '../validation/rows.js';
import { Nested } from '../views/nested.js';
import { Repeat } from '../views/repeat.js';

/** Gathers the values inside into an object. It draws no element. */
export function nested<const Name extends string, const List extends Nodes>(
  name: Name,
  nodes: List,
): Container<Name, 'object', List> {
  return seal({ type: 'nested', name, nodes: unseal(nodes), view: Nested });
}

/** An array of objects, with buttons that add, remove and move rows. */
export function repeat<const Name extends string, const List extends Nodes>(
  name: Name,
  label: Text,
  nodes: List,
  options: RepeatOptions = {},
): Container<Name, 'rows', List> {
  const { min = 0, max = Infinity } = options;
  if (!(Number.isInteger(min) && min >= 0 && min <= max)) {
    throw definitionError(name, 'min must be a whole number from 0 to max.');
  }
  return seal({ type: 'repeat', name, label, nodes: unseal(nodes), options, view: Repeat, rows });
}
