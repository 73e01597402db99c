import { isControl } from '../engine/field.js';
import type { ControlField } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import { isWaiting, settle } from '../engine/settle.js';
import type { Language } from '../i18n/text.js';
import { toArray } from '../model/data.js';
import { textIn, valuesIn } from '../model/entries.js';

function takeText(field: ControlField, language: Language): void {
  const { node, state } = field;
  const input = state.input.value;
  const text = node.entries && node.shape !== 'files' && textIn(input.value);
  if (!text) return;
  try {
    const named = toArray(node.fromText?.(text, field, language));
    state.put({ ...input, value: [...valuesIn(input.value), ...named] });
  } catch {
    // The app's list of items has thrown. The field's own verdict tells of it.
  }
}

/** Hidden fields too: the text of one field may be what shows another. */
function takeTexts(scope: Scope, language: Language): void {
  for (const field of scope.fields) {
    if (isControl(field)) takeText(field, language);
    for (const inner of field.scopes) takeTexts(inner, language);
  }
}

/**
 * Turns posted text into the items that it names, and runs the lookups. Other fields may follow
 * these values, so this comes before any check.
 */
export async function settleEntries(root: Scope, language: Language): Promise<void> {
  takeTexts(root, language);
  await settle(() => root.select(isWaiting));
}
