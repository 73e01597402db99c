import { memberDiffers } from '../engine/defaults.js';
import { isControl, isRepeat } from '../engine/field.js';
import type { ControlField, Field, RepeatField } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import { defaultLocale } from '../i18n/default-locale.js';
import type { Spelling } from '../i18n/locale.js';
import { holdsList } from '../model/control-node.js';
import type { ControlNode, Shape } from '../model/control-node.js';
import { isBlob, isObject, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import { isEntry } from '../model/entries.js';
import { withInside } from '../model/plan.js';
import type { Plan } from '../model/plan.js';
import { SPELLING } from '../model/posting.js';
import { isStoredFile, storedFilesIn } from '../model/stored-file.js';
import { fromDraftJson, toDraftJson } from './draft-json.js';

// A stored format: every later release has to open it. See docs/records.md.

const VERSION = 1;

/** In a row that holds a password: its place among the saved rows, or -1. */
export const SAVED_AT = '~row';

/** What was typed into a form, as it is stored. */
export interface Draft {
  version: typeof VERSION;
  /** How the numbers and dates in `fields` are spelt. */
  spelling: Spelling;
  step: number;
  /** The input of each edited field. A `nested` is an object, and an edited list has all its rows. */
  fields: Data;
  /** By the path of an edited list, the input of the rows that the record had. */
  savedRows: Data;
}

export function isKept({ secret, shape, entries }: ControlNode): boolean {
  return !secret && (shape !== 'files' || !!entries);
}

function controlInput(field: ControlField, locale: Spelling): unknown {
  const { node, state } = field;
  const input = field.inputIn(locale);
  if (node.shape !== 'files') return storable(input);
  // A draft cannot hold the new file, and must not remove the one that it was to replace.
  const isReplaced = !holdsList(node) && toArray(input).some(isBlob);
  return storedFilesIn(isReplaced ? state.saved.value?.input : input);
}

function rowsInput({ scopes, state, member }: RepeatField, locale: Spelling): Data[] {
  const holdsSecret = withInside(member).some(({ node }) => 'secret' in node && node.secret);
  if (!holdsSecret) return scopes.map((row) => editsIn(row, locale));
  const places = new Map(toArray(state.saved.value?.value).map((row, at) => [row, at]));
  return scopes.map((row) => ({
    ...editsIn(row, locale),
    [SAVED_AT]: places.get(row.state.saved.value?.value) ?? -1,
  }));
}

function inputOf(field: Field, locale: Spelling, start?: { input: unknown }): unknown {
  if (start && !memberDiffers(field.state, field.member, start.input)) return undefined;
  if (field.derivedInput) return undefined;
  if (isControl(field)) return isKept(field.node) ? controlInput(field, locale) : undefined;
  if (isRepeat(field)) return rowsInput(field, locale);
  const inside = field.scopes[0] && editsIn(field.scopes[0], locale, start);
  return inside && Object.keys(inside).length ? inside : undefined;
}

/** A file in a widget's value would turn into `{}`, and an object that holds itself spoil the draft. */
export function storable(input: unknown): unknown {
  if (isBlob(input)) return undefined;
  const kept = Array.isArray(input) ? input.filter((it) => !isBlob(it)) : input;
  try {
    if (isObject(kept)) toDraftJson(kept);
    return kept;
  } catch {
    return undefined;
  }
}

/** The input that differs from the `start`, or all of it. */
export function editsIn(scope: Scope, locale: Spelling, start?: { input: unknown }): Data {
  const edits: Data = {};
  for (const field of scope.fields) {
    const { name } = field.node;
    // Of two that share a name, the visible one.
    if (scope.find(name) !== field) continue;
    const input = inputOf(field, locale, start && { input: own(start.input, field.member.key) });
    if (input !== undefined) edits[name] = input;
  }
  return edits;
}

export function writeDraft(draft: Omit<Draft, 'version'>): string {
  return toDraftJson({ version: VERSION, ...draft, spelling: spellingIn(draft.spelling) });
}

function spellingIn(given: unknown): Spelling {
  const entries = Object.keys(SPELLING).map((key) => [key, own(given, key)]);
  return Object.fromEntries(entries.filter(([, text]) => typeof text === 'string')) as Spelling;
}

const isText = (input: unknown): boolean => typeof input === 'string';

const FITS: Record<Shape, (input: unknown) => boolean> = {
  text: isText,
  flag: (input) => typeof input === 'boolean',
  choice: (input) => input === null || isText(input),
  choices: (input) => Array.isArray(input) && input.every(isText),
  files: (input) => Array.isArray(input) && input.every(isStoredFile),
  any: () => true,
};

function fits({ shape, entries }: ControlNode, input: unknown): boolean {
  if (!entries || shape === 'files') return FITS[shape](input);
  return Array.isArray(input) === (shape === 'choices') && toArray(input).every(isEntry);
}

/** The part of some stored fields that the form still has, in the shape that it has now. */
function fitting(plan: Plan, stored: unknown): Data {
  const fields: Data = {};
  for (const { node, plan: inside } of plan.members) {
    const input = own(stored, node.name);
    if (input === undefined) continue;
    if (node.type === 'control') {
      if (isKept(node) && fits(node, input)) fields[node.name] = input;
    } else if (inside && isObject(input) && Array.isArray(input) === (node.type === 'repeat')) {
      fields[node.name] = Array.isArray(input)
        ? input.map((row) => ({ ...fitting(inside, row), [SAVED_AT]: own(row, SAVED_AT) }))
        : fitting(inside, input);
    }
  }
  return fields;
}

/** Throws on text that is no draft. */
export function readDraft(text: string, plan: Plan): Draft {
  const stored = fromDraftJson(text);
  if (own(stored, 'version') !== VERSION) throw new Error('Unknown version of a draft.');
  const spelling = { ...spellingIn(defaultLocale), ...spellingIn(own(stored, 'spelling')) };
  Intl.getCanonicalLocales(spelling.code);
  const step = own(stored, 'step');
  const fields = fitting(plan, own(stored, 'fields'));
  return {
    version: VERSION,
    spelling,
    step: Number.isInteger(step) ? (step as number) : 0,
    fields,
    savedRows: { ...(own(stored, 'savedRows') as Data) },
  };
}
