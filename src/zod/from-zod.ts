import type { $ZodType, output } from 'zod/v4/core';
import { adapting } from '../engine/adapted-changes.js';
import { checkLayout, overridesIn, submitBeside } from '../layout/generated/generated.js';
import { compile } from '../model/compile.js';
import type { Data } from '../model/data.js';
import { sealForm } from '../model/define-form.js';
import type { Adapter, Definition, Form } from '../model/define-form.js';
import { unseal } from '../model/infer.js';
import type { EntriesOf, Nodes, PathsOf } from '../model/infer.js';
import { isZod, watchRejections } from '../model/zod-internals.js';
import { enter, level } from './build.js';
import type { Level } from './build.js';
import { earlyRefinements } from './early-refinements.js';
import { inspect } from './inspect.js';
import { parse, translateIssue } from './issues.js';
import type { Override } from './part.js';
import { propertiesOf } from './properties.js';
import type { Controls, Defaults, Draft, EnteredOf, Fields, Paths } from './types.js';

interface FromZodOptions<Entered, List> {
  /** Changes the label, kind or options of a field: `{ 'address.note': { kind: 'textarea' } }`. */
  fields?: Fields<Entered>;
  /** Places every control, and the buttons. Without it they follow the schema, above Submit. */
  layout?: (controls: Controls<Entered>) => List;
}

/** A form that remembers the schema it was made from. */
export interface SchemaForm extends Form {
  source?: $ZodType;
}

function fieldsOf(whole: $ZodType, overrides: object): Level {
  const schema = isZod(whole) ? inspect(whole) : undefined;
  const properties = schema && propertiesOf(schema);
  if (!properties) {
    throw new Error('fromZod() takes a zod 4 object, or a discriminated union of objects.');
  }
  const { at, checkAllUsed } = overridesIn(overrides as Record<string, Override>);
  const overrideAt = (path: string): Override => at(path) ?? {};
  const site = enter(schema, { name: '', path: '', label: null, overrideAt, ancestors: [] });
  const fields = level(properties, site, false);
  checkAllUsed();
  return fields;
}

function adapterFor(schema: $ZodType, fields: Level): Adapter {
  watchRejections(schema);
  return {
    ...earlyRefinements(schema),
    ...adapting({
      toControls: (values) => fields.toControl(values ?? undefined),
      toDraft: fields.toInput,
    }),
    async finish(values) {
      const { value, issues } = await parse(schema, fields.toInput(values));
      if (!issues.length) return { values: value as Data };
      return { issues: issues.flatMap((issue) => translateIssue(issue)) };
    },
  };
}

/**
 * Makes a form from a zod object schema. Its values are the schema's output. It throws on a part of
 * the schema that no control can hold.
 */
export function fromZod<Schema extends $ZodType, const List extends Nodes = never>(
  schema: Schema,
  options: FromZodOptions<EnteredOf<Schema>, List> = {},
): NoInfer<
  Definition<{
    values: output<Schema>;
    draft: Draft<EnteredOf<Schema>>;
    defaults: Defaults<EnteredOf<Schema>>;
    path: Paths<EnteredOf<Schema>> | ([List] extends [never] ? 'submit' : PathsOf<EntriesOf<List>>);
  }>
> {
  const fields = fieldsOf(schema, options.fields ?? {});
  const names = Object.keys(fields.nodes);
  const nodes = options.layout?.(fields.nodes as Controls<EnteredOf<Schema>>) ?? [
    ...Object.values(fields.nodes),
    submitBeside(names),
  ];
  const compiled = compile(unseal(nodes));
  checkLayout(compiled.plan, names);
  const form: SchemaForm = { ...compiled, adapter: adapterFor(schema, fields), source: schema };
  return sealForm(form);
}
