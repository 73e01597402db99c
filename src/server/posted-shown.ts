import { isControl, isRepeat } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import { DERIVED, SHOWN } from '../model/posting.js';
import { indexed, textAt } from './posted.js';
import type { Posted } from './posted.js';

/** Lets each control whose text says less than its input find that input again. */
export function takeShown(scope: Scope, posted: Posted | undefined): void {
  for (const field of scope.fields) {
    const { name } = field.node;
    const own = posted?.children?.get(name);
    const levels = isRepeat(field) ? indexed(own).map(([, row]) => row) : [own];
    field.scopes.forEach((inner, at) => takeShown(inner, levels[at]));
    const { value, typedIn } = field.state.input.value;
    if (!isControl(field) || !field.node.fromPost || !typedIn || typeof value !== 'string')
      continue;
    const shown = (posted && textAt(posted, SHOWN + name)) ?? '';
    const input = field.node.fromPost(value, typedIn, field, shown);
    // Only now can it be told whether the text is still what a derived default showed.
    const follows =
      field.node.derivation && posted && textAt(posted, DERIVED + name) === JSON.stringify([input]);
    field.state.put(follows ? {} : { value: input, typedIn });
  }
}
