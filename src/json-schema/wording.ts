import type { Field } from '../engine/field.js';
import { describeIssue } from '../i18n/issue.js';
import type { Issue } from '../i18n/issue.js';
import { showNumber } from '../i18n/numbers.js';
import * as phrases from '../i18n/phrases.js';
import type { Phrase } from '../i18n/phrases.js';
import { builtIn, plainText, textOf } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { own } from '../model/data.js';
import { asText, listOf, stringOf } from './json.js';
import type { Fault } from './schema/faults.js';
import { TYPE_NAMES } from './texts.js';

function shapeOf(field: Field | undefined): string | undefined {
  return field?.node.type === 'control' ? field.node.shape : field?.node.type;
}

export function missing(field: Field | undefined): Issue {
  const shape = shapeOf(field);
  if (shape === 'flag') return { phrase: phrases.requiredCheckbox };
  return { phrase: shape?.startsWith('choice') ? phrases.requiredChoice : phrases.required };
}

/** An issue that starts with the way to its value. */
export function inPlace(issue: Issue, names: readonly Text[]): Issue {
  if (!names.length) return issue;
  return {
    phrase: phrases.inPlace,
    params: (_, language) => ({
      place: names.map((name) => textOf(name, language) || '""').join(' › '),
      message: plainText(describeIssue(issue, language)),
    }),
  };
}

const PLAIN: Record<string, Phrase> = {
  uniqueItems: phrases.unique,
  several: phrases.severalVariants,
  unchecked: phrases.checkFailed,
};

/** The phrase for a limit, and the one where it counts rows, or choices. */
const LIMITS: Record<string, [any: Phrase, rows?: Phrase, choices?: Phrase]> = {
  minimum: [phrases.min],
  maximum: [phrases.max],
  exclusiveMinimum: [phrases.moreThan],
  exclusiveMaximum: [phrases.lessThan],
  multipleOf: [phrases.multipleOf],
  minLength: [phrases.minLength],
  maxLength: [phrases.maxLength],
  minItems: [phrases.minRows, undefined, phrases.minItems],
  maxItems: [phrases.maxRows, undefined, phrases.maxItems],
  minProperties: [phrases.minEntries, phrases.minRows],
  maxProperties: [phrases.maxEntries, phrases.maxRows],
};

const FORMATS: Record<string, [Phrase, example?: string]> = {
  email: [phrases.email],
  uri: [phrases.url],
  url: [phrases.url],
  date: [phrases.date, '2024-12-31'],
  time: [phrases.time, '23:59:00Z'],
  'date-time': [phrases.dateTime, '2024-12-31T23:59:00Z'],
  duration: [phrases.formatLike, 'P1DT12H'],
  hostname: [phrases.formatLike, 'example.com'],
  ipv4: [phrases.formatLike, '192.0.2.1'],
  ipv6: [phrases.formatLike, '2001:db8::1'],
  uuid: [phrases.formatLike, '00000000-0000-4000-8000-000000000000'],
};

/** What a text area for JSON has to hold. */
const JSON_EXAMPLES: Partial<Record<string, string>> = { object: '{"a": 1}', array: '[1, 2]' };

function withExample(phrase: Phrase, example = ''): Issue {
  return { phrase, params: () => ({ example }) };
}

function formatIssue({ keyword, schema: { source } }: Fault): Issue {
  const known = keyword === 'format' && FORMATS[source['format'] as string];
  if (known) return withExample(...known);
  const example = stringOf(listOf(source['examples'])[0]);
  return example === undefined
    ? { phrase: phrases.pattern }
    : withExample(phrases.formatLike, example);
}

function limitIssue({ keyword, schema }: Fault, shape: string | undefined): Issue | undefined {
  const [any, rows, choices] = LIMITS[keyword] ?? [];
  const count = own(schema, keyword) as number;
  const { minimum = NaN, maximum = NaN } = schema;
  const isRange = /^m..imum$/.test(keyword) && minimum < maximum;
  const [min, max] = isRange ? [minimum, maximum] : [count, count];
  const counted = shape === 'repeat' ? rows : shape === 'choices' ? choices : undefined;
  return (
    any && {
      phrase: isRange ? phrases.between : (counted ?? any),
      count,
      params: (locale) => ({
        min: showNumber(min, locale),
        max: showNumber(max, locale),
        step: showNumber(count, locale),
      }),
    }
  );
}

function listing(values: readonly unknown[], one: Phrase, several: Phrase): Issue {
  const text = values.map(asText).join(', ');
  return {
    phrase: values.length > 1 ? several : one,
    params: () => ({ expected: text, values: text }),
  };
}

/** A fault in our own words. `field` is the one that holds just that value, if any does. */
export function issueOf(fault: Fault, field: Field | undefined): Issue {
  const { keyword, schema } = fault;
  const shape = shapeOf(field);
  if (keyword === 'required') return missing(field);
  if (keyword === 'false')
    return { phrase: field && !fault.ofKey ? phrases.blank : phrases.keyNotAllowed };
  if (shape?.startsWith('choice') && /^(enum|type)$/.test(keyword))
    return { phrase: phrases.notOffered };
  if (keyword === 'enum') {
    const values = schema.enum as unknown[];
    if (shape !== 'flag') return listing(values, phrases.equals, phrases.oneOf);
    return values.includes(true) ? missing(field) : { phrase: phrases.blank };
  }
  if (keyword === 'not' && schema.not?.enum)
    return listing(schema.not.enum, phrases.notEquals, phrases.noneOf);
  if (keyword === 'type') {
    const example = shape === 'text' && JSON_EXAMPLES[`${schema.type}`];
    if (example) return withExample(phrases.formatLike, example);
    const types = (schema.type as string[]).map((type) => TYPE_NAMES[type] as Phrase);
    return {
      phrase: phrases.wrongType,
      params: (locale) => ({ types: types.map((it) => builtIn(it, locale)).join(', ') }),
    };
  }
  if (keyword === 'format' || keyword === 'pattern') return formatIssue(fault);
  const isOneValue = shape && shape !== 'repeat';
  return (
    limitIssue(fault, shape) ?? {
      phrase: PLAIN[keyword] ?? (isOneValue ? phrases.invalid : phrases.combination),
    }
  );
}
