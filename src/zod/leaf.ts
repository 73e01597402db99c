import type { ControlKind } from '../controls/kind.js';
import { quotable } from '../engine/verdict.js';
import { hideQuoted } from '../i18n/quoting.js';
import type { ControlNode } from '../model/control-node.js';
import { definitionError } from '../model/errors.js';
import { seal, unseal } from '../model/infer.js';
import type { FormNode } from '../model/infer.js';
import type { Item } from '../model/items.js';
import { writeText } from '../model/make-control.js';
import type { Rule, RuleSpec } from '../model/rule.js';
import { checkDefOf } from '../model/zod-internals.js';
import { onlyIf } from '../rules/conditions.js';
import { filled } from '../rules/presence.js';
import { clockConversion, dateConversion } from './dates.js';
import type { Conversion } from './dates.js';
import { checksOf, inspect } from './inspect.js';
import type { Inspected } from './inspect.js';
import { itemsOf } from './items.js';
import { factoryOf, fileMembersOf, formatOf } from './kinds.js';
import type { Factory } from './kinds.js';
import { rulesFor } from './limits.js';
import { momentConversion } from './moments.js';
import type { Override, Part, Site } from './part.js';
import { schemaRule } from './schema-rule.js';
import { messageOfCheck, messageOfType } from './written-messages.js';

const same = (value: unknown): unknown => value;

/** A hidden input holds text, whatever the schema asks for. */
function fromHidden({ def }: Inspected, items: Item[] | undefined, text: unknown): unknown {
  if (items) return items.find(({ value }) => String(value) === text)?.value ?? text;
  return def.type === 'number' ? Number(text) : text;
}

function conversionOf(schema: Inspected, kind: ControlKind): Conversion & { utc?: boolean } {
  const { type } = schema.def;
  const withTime = kind === 'dateTime' || kind === 'formattedDateTime';
  const { format, precision, local } = formatOf(schema) ?? {};
  if (kind === 'custom') return { toInput: same, toControl: same };
  if (type === 'date') return { ...dateConversion(withTime || kind === 'hidden'), utc: withTime };
  if ((format === 'datetime' && withTime) || (format === 'time' && kind === 'time')) {
    const utc = withTime && !local;
    return { ...clockConversion(precision, utc), utc };
  }
  if (type === 'bigint') {
    return { toInput: (value) => (isWhole(value) ? BigInt(value) : value), toControl: writeText };
  }
  const items = itemsOf(schema);
  const toInput = kind === 'hidden' ? (text: unknown) => fromHidden(schema, items, text) : same;
  return { toInput, toControl: same };
}

function isWhole(value: unknown): value is string | number {
  return /^-?\d+$/.test(String(value));
}

/** Whether the schema refuses a blank field. An unticked box and an empty list are values. */
function needsFilling(schema: Inspected, kind: ControlKind, limits: RuleSpec[]): boolean {
  if (schema.blank) return false;
  if (kind === 'checkbox') return itemsOf(schema)?.length === 1;
  return schema.def.type !== 'array' || limits.some((rule) => Number(rule.limits.min) > 0);
}

/** `.min(1, message)` is how most schemas word "required". */
function presenceRule({ core, def }: Inspected): RuleSpec {
  const atLeastOne = checksOf(core).find((check) => {
    const checkDef = checkDefOf(check);
    return checkDef.check === 'min_length' && checkDef.minimum === 1;
  });
  return {
    ...(filled() as unknown as RuleSpec),
    get message() {
      const empty = def.type === 'array' ? [] : '';
      return messageOfCheck(atLeastOne, empty) ?? messageOfType(core, undefined);
    },
  };
}

function sliderRange(limits: RuleSpec[]): object {
  return Object.assign({}, ...limits.map((rule) => rule.limits)) as object;
}

/** A control refuses what it cannot read before the schema sees it, so it borrows the message. */
function withWrittenMessage(made: FormNode, schema: Inspected): FormNode {
  const control = unseal(made)[0] as ControlNode;
  const format = formatOf(schema)?.source;
  return seal({
    ...control,
    read(input, ...rest) {
      const reading = control.read(input, ...rest);
      // That a search or an upload has failed is no fault of the value.
      const isOurs = ['checkFailed', 'uploadFailed'].includes(reading.issue?.phrase[0] ?? '');
      if (!reading.issue || isOurs) return reading;
      const message = messageOfCheck(format, input) ?? messageOfType(schema.core, input);
      return {
        ...reading,
        issue: { ...reading.issue, message: hideQuoted(message, quotable(input)) },
      };
    },
  });
}

/** One control for a schema. */
export function leaf(schema: Inspected, kind: ControlKind, site: Site, override: Override): Part {
  const { def, blank } = schema;
  const { label = schema.title ?? site.label, rules = [], ...options } = override;
  const element = def.type === 'array' ? inspect(def.element) : undefined;
  const items = itemsOf(element ?? schema);
  const conversion: ReturnType<typeof conversionOf> =
    momentConversion(schema, options) ?? conversionOf(schema, kind);
  const toControl = (input: unknown): unknown =>
    input == null ? input : conversion.toControl(input);

  // These give the attributes of the input. The schema alone judges, since it may trim or
  // preprocess first, and the rule that matches its failed check then words the message.
  const limits = [schema, ...(element ? [element] : []), ...fileMembersOf(element ?? schema)]
    .flatMap(({ core }) => checksOf(core))
    .flatMap((check) => rulesFor(checkDefOf(check), kind))
    // A file that is uploaded at once has to be refused before that.
    .map((rule) => (rule.perFile && options.upload ? rule : { ...rule, test: undefined }));

  const constant = kind === 'hidden' && !blank && items?.length === 1 ? items[0] : undefined;
  const needed = !constant && needsFilling(schema, kind, limits);
  if (needed && options.disabled) {
    throw definitionError(site.path, 'the schema requires it, so use readOnly and not disabled.');
  }
  const required = needed && options.required === undefined;
  const presence = presenceRule(schema);
  const holdsEmpty = kind === 'checkbox' ? items?.length !== 1 : !!element;
  const initial = site.initial ?? schema.initial;

  const node = (factoryOf(kind) as Factory)(site.name, label, {
    description: schema.description,
    ...(/select|list|combobox/i.test(kind) && !options.search && { items }),
    ...(kind === 'tags' && items && { suggestions: items.map((item) => item.value) }),
    ...(kind === 'slider' && sliderRange(limits)),
    ...(kind === 'money' && def.type === 'string' && { as: 'string' }),
    ...(conversion.utc && { suffix: 'UTC' }),
    ...options,
    // A default would keep an optional object from being blank, and the schema fills it in anyway.
    defaultValue: toControl(
      options.defaultValue ??
        constant?.value ??
        (site.started && !holdsEmpty ? site.initial : initial),
    ),
    rules: [
      ...(required
        ? [
            site.started
              ? onlyIf(site.started, [presence as unknown as Rule<unknown, string>])
              : presence,
          ]
        : []),
      ...limits,
      ...rules,
      ...(constant ? [] : [schemaRule(schema.whole, conversion.toInput)]),
    ],
  });

  const isEmpty = (value: unknown): boolean =>
    value == null ||
    value === '' ||
    (kind === 'checkbox' && !value) ||
    (Array.isArray(value) && !value.length);

  return {
    node: withWrittenMessage(node, schema),
    toControl,
    needsInput: needed,
    startsFilled: holdsEmpty && !isEmpty(initial),
    isBlank: (value) => !!constant || isEmpty(value),
    toInput(value) {
      if (constant) return constant.value;
      if (value === undefined) return undefined;
      if (!isEmpty(value)) return conversion.toInput(value);
      if (holdsEmpty && (!element || !blank || schema.hasDefault)) return value;
      if (blank) return blank.value;
      return value === '' && !required ? '' : undefined;
    },
  };
}
