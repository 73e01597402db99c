import { isControl } from '../engine/field.js';
import type { ControlField } from '../engine/field.js';
import type { Spelling } from '../i18n/locale.js';
import { holdsList } from '../model/control-node.js';
import { toArray } from '../model/data.js';
import { encodeWidgetValue, postedName } from '../model/posting.js';
import type { NameStyle } from '../model/posting.js';
import type { MountedForm } from './mounted-form.js';

export function nameOf({ path, node }: ControlField, style: NameStyle | undefined): string {
  return postedName(path, style, holdsList(node));
}

/** What a native input would post for the field. */
export function postedValues(field: ControlField, spelling: Spelling): readonly (string | File)[] {
  if (field.node.entries) return field.node.entries.post(field);
  const input = field.inputIn(spelling);
  if (field.node.shape === 'any') return [encodeWidgetValue(input)];
  if (field.node.shape === 'flag') return input ? ['on'] : [];
  return toArray(input as string | File);
}

/** Adds what the page cannot post itself: widgets, locked inputs and fields that are not drawn. */
export function completeFormData(
  { tree, page, inputs }: Pick<MountedForm, 'tree' | 'page' | 'inputs'>,
  data: FormData,
): void {
  const { host } = page;
  for (const field of tree.root.select((it) => !it.disabled).filter(isControl)) {
    const postsItself = inputs
      .of(field.state)
      .some(({ element }) => element.form === page.form && element.matches(':enabled'));
    if ((postsItself && !field.node.entries) || field.node.derivation?.always) continue;
    const name = nameOf(field, host.nameStyle);
    const values = postedValues(field, host.locale);
    const posted = data.getAll(name);
    if (posted.length === values.length && posted.every((it, at) => it === values[at])) continue;
    data.delete(name);
    for (const value of values) data.append(name, value);
  }
}
