import { submit } from '../../controls/button/button.js';
import { definitionError } from '../../model/errors.js';
import type { FormNode } from '../../model/infer.js';
import type { Plan } from '../../model/plan.js';

// What the forms that are made from a schema share.

/** The button that ends a form with no layout of its own, under a name that no field has. */
export function submitBeside(names: readonly string[]): FormNode {
  let name = 'submit';
  while (names.includes(name)) name += '_';
  return submit(name, 'Submit');
}

/** Throws if a layout would lose a value: one of the schema's, or one of its own. */
export function checkLayout(plan: Plan, names: readonly string[]): void {
  const missing = names.find((name) => !plan.byName.has(name));
  if (missing) throw definitionError(missing, 'the layout leaves it out. Place it.');
  const known = new Set(names);
  for (const { node } of plan.members) {
    if (node.type === 'button' || known.has(node.name)) continue;
    if (node.type === 'control' && node.options.omitted) continue;
    throw definitionError(node.name, 'the schema has no such key. Add it, or mark it omitted.');
  }
}

/** Gives what `fields` says about each path, and can tell of an entry that was never asked for. */
export function overridesIn<Override>(fields: Readonly<Record<string, Override | undefined>>): {
  at(path: string): Override | undefined;
  checkAllUsed(): void;
} {
  const unused = new Set(Object.keys(fields));
  return {
    at(path) {
      unused.delete(path);
      return Object.hasOwn(fields, path) ? fields[path] : undefined;
    },
    checkAllUsed() {
      for (const path of unused) {
        throw definitionError(path, 'it is in fields, but the schema has no such path.');
      }
    },
  };
}
