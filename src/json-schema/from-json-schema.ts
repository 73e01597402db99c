import * as phrases from '../i18n/phrases.js';
import { checkLayout, submitBeside } from '../layout/generated/generated.js';
import { group } from '../layout/group/group.js';
import { compile } from '../model/compile.js';
import { sealForm } from '../model/define-form.js';
import type { Definition } from '../model/define-form.js';
import { unseal } from '../model/infer.js';
import type { FormNode } from '../model/infer.js';
import { adapterFor } from './adapter.js';
import { building } from './build.js';
import { Names } from './names.js';
import { ROW_VALUE } from './parts/list.js';
import { originControl } from './parts/origin.js';
import { pageMark } from './posted-document.js';
import type { DocumentForm } from './reading.js';
import { Checker } from './schema/checker.js';
import { phrased } from './texts.js';
import type { Editable, FromJSONSchemaOptions, JsonValue } from './types.js';

/**
 * Makes a form from a JSON Schema of draft 4, 7, 2019-09 or 2020-12. Its values are the document,
 * in which all that is not edited stays as it was. It throws on a remote `$ref`, and on a schema
 * past its limits. Name the type of the document where you know it.
 */
export function fromJSONSchema<Document = JsonValue>(
  schema: object | boolean,
  { uiSchema, fields, layout }: FromJSONSchemaOptions = {},
): Definition<{
  values: Document;
  draft: Editable<Document>;
  defaults: Editable<Document>;
  path: string;
}> {
  const checker = new Checker(schema);
  const { part, origin, mark } = building(checker, fields, (builder) => {
    const names = new Names();
    const label = phrased(phrases.entryValue);
    const site = {
      builder,
      names,
      label,
      name: ROW_VALUE,
      path: ROW_VALUE,
      inlineAt: '',
      ui: uiSchema,
    };
    const part = builder.partOf([checker.root], {
      ...site,
      need: 'always',
      lock: {},
      ancestors: [],
      copies: 1,
    });
    return { part, origin: originControl(names, true), mark: pageMark(names) };
  });
  if (!part) throw new Error('The schema takes no value at all, so no form can be filled in.');

  const names = layout
    ? [...compile(unseal(part.node)).plan.byName.keys()]
    : Object.keys(part.inline ?? {});
  const controls = (part.inline ?? { [ROW_VALUE]: part.node }) as Record<
    string,
    FormNode<never, never>
  >;
  const [title, description] = part.caption ?? [];
  const nodes = layout?.(controls) ?? [
    title || description ? group(title, [part.node], { description }) : part.node,
    submitBeside(names),
  ];
  const compiled = compile(unseal([...nodes, origin.node, mark.node]));
  if (layout) checkLayout(compiled.plan, [...names, origin.name, mark.name]);
  const form: DocumentForm = { ...compiled, part, origin, checker, mark: mark.name };
  form.adapter = adapterFor(form);
  return sealForm(form);
}
