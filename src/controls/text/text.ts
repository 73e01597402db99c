import type { ControlView } from '../../drawing/control.js';
import type { Text } from '../../i18n/text.js';
import type { Behaviour, ControlNode, Reading } from '../../model/control-node.js';
import { definitionError } from '../../model/errors.js';
import { seal } from '../../model/infer.js';
import type { Control, EmptyText, Exactly, FormNode } from '../../model/infer.js';
import { makeControl, rulesOf, writeText } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ControlOptions, TypedOptions } from '../../model/options.js';
import { activeRules } from '../../model/rule.js';
import type { FitsText } from '../../model/widget.js';
import { readEmail } from './email.js';
import { hiddenNumber } from './hidden-number.js';
import { tidy, withoutInvisible } from './pasted.js';
import { revealView } from './reveal-view.js';
import { readUrl } from './url.js';

interface StringOptions extends ControlOptions<string, 'text'> {
  /** Gives `null` instead of `''` when empty. The form's `nullable` by default. */
  nullable?: boolean;
}

interface TextOptions extends StringOptions, TypedOptions {
  /** Removes spaces around the value. On by default, but for passwords and textareas. */
  trim?: boolean;
}

interface CountedOptions extends TextOptions {
  /** Shows how many characters are left. It needs a `maxLength` or `length` among the rules. */
  counter?: boolean;
}

interface PasswordOptions extends TextOptions {
  /** Adds a button that shows the password. */
  reveal?: boolean;
}

interface TextareaOptions extends CountedOptions {
  /** The height in lines. */
  rows?: number;
}

type HiddenKeys =
  'required' | 'rules' | 'schema' | 'defaultValue' | 'disabled' | 'omitted' | 'attributes';

interface HiddenOptions extends Pick<StringOptions, HiddenKeys | 'nullable'> {
  /** `'number'` gives a number, or `null` when empty. */
  as?: 'string';
}

interface HiddenNumberOptions extends Pick<ControlOptions<number, 'number'>, HiddenKeys> {
  /** `'number'` gives a number, or `null` when empty. */
  as: 'number';
  nullable?: never;
}

type EmptyOf<Options> = 'nullable' extends keyof Options
  ? Options['nullable'] extends infer Nullable
    ? Nullable extends true
      ? null
      : Nullable extends false
        ? ''
        : EmptyText
    : never
  : EmptyText;

type ForText<Options, Allowed> = Exactly<Options, Allowed, { widget?: NoInfer<FitsText<Options>> }>;

type TextControl<Name extends string, Options> = Control<Name, Options, string, EmptyOf<Options>>;

type HiddenControl<Name extends string, Options> = Options extends { as: 'number' }
  ? Control<Name, Options, number, null, number | bigint | string>
  : TextControl<Name, Options>;

/** Chromium rewrites the domain in a `type="email"`, so that straße.example becomes another one. */
const EMAIL = {
  type: 'text',
  inputMode: 'email',
  autoComplete: 'email',
  autoCapitalize: 'none',
  autoCorrect: 'off',
  spellCheck: false,
  dir: 'ltr',
};

/** How one kind of text differs from a plain line. */
interface TextKind extends Partial<Behaviour> {
  /** What it does with line breaks. */
  lines?(text: string): string;
  /** Takes out what is no part of the value. */
  clean?(text: string): string;
  /** What it makes of a text that is not empty. */
  check?(text: string): Reading;
}

/** An input would drop line breaks, and glue the words together. */
const joinLines = (text: string): string => text.replace(/ ?[\n-\r\u2028\u2029]\s*/g, ' ');

/** An input reports line ends as `\n`, and a default with others must not look edited. */
const keepLines = (text: string): string => text.replace(/\r\n?/g, '\n');

const dropLines = (text: string): string => text.replace(/[\r\n]/g, '');

function textControl(
  kind: string,
  name: string,
  label: Text,
  options: TextOptions = {},
  { lines = joinLines, clean = tidy, check, ...own }: TextKind = {},
): ControlNode {
  const { trim = lines === joinLines } = options;
  return makeControl(kind, name, label, options, {
    shape: 'text',
    empty: '',
    attributes: { type: kind },
    write: (value) => lines(writeText(value)),
    read(input: string) {
      const text = lines(clean(input));
      const trimmed = text.trim();
      if (!trimmed) return {};
      return check ? check(trimmed) : { value: trim ? trimmed : text };
    },
    ...own,
  });
}

function counterOf(name: string, options: CountedOptions | undefined): ControlView | undefined {
  if (!options?.counter) return;
  const rule = activeRules(rulesOf(options), () => true).find((it) => it.counter);
  if (!rule) throw definitionError(name, 'a counter needs maxLength().');
  return rule.counter;
}

/** One line of text. */
export function text<const Name extends string, const Options extends CountedOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: ForText<Options, CountedOptions>,
): TextControl<Name, Options> {
  return seal(textControl('text', name, label, options, { view: counterOf(name, options) }));
}

/** A password. It is not trimmed, and a result from the server never holds it. */
export function password<
  const Name extends string,
  const Options extends PasswordOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: ForText<Options, PasswordOptions>,
): TextControl<Name, Options> {
  return seal(
    textControl('password', name, label, options, {
      lines: dropLines,
      clean: String,
      secret: true,
      view: options?.reveal ? revealView : undefined,
    }),
  );
}

/** An e-mail address. International ones are accepted. */
export function email<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: ForText<Options, TextOptions>,
): TextControl<Name, Options> {
  return seal(textControl('email', name, label, options, { check: readEmail, attributes: EMAIL }));
}

/** An `http` or `https` address. `example.com/a` gives `https://example.com/a`. */
export function url<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: ForText<Options, TextOptions>,
): TextControl<Name, Options> {
  return seal(textControl('url', name, label, options, { check: readUrl }));
}

/** A telephone number, as free text. */
export function tel<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: ForText<Options, TextOptions>,
): TextControl<Name, Options> {
  return seal(textControl('tel', name, label, options, { clean: withoutInvisible }));
}

/** A search box. */
export function search<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: ForText<Options, TextOptions>,
): TextControl<Name, Options> {
  return seal(textControl('search', name, label, options));
}

/** Several lines of text. Line ends become `\n`. */
export function textarea<
  const Name extends string,
  const Options extends TextareaOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: ForText<Options, TextareaOptions>,
): TextControl<Name, Options> {
  const attributes = { rows: options?.rows };
  const view = { ...counterOf(name, options), slot: 'textarea' } as const;
  return seal(
    textControl('textarea', name, label, options, { lines: keepLines, attributes, view }),
  );
}

// An optional parameter would not let `as` choose the type that a check is given.

/** A string, or a number, that travels with the form unseen. The sender can still change it. */
export function hidden<
  const Name extends string,
  const Options extends HiddenOptions | HiddenNumberOptions,
>(
  name: Name,
  options: Exactly<Options, HiddenOptions | HiddenNumberOptions>,
): HiddenControl<Name, Options>;
/** A string that travels with the form unseen. The sender can still change it. */
export function hidden<const Name extends string, const Options extends HiddenOptions = NoOptions>(
  name: Name,
  options?: Exactly<Options, HiddenOptions>,
): TextControl<Name, Options>;
export function hidden(name: string, options?: { as?: string }): FormNode {
  const kind = { lines: keepLines, invisible: true, ...(options?.as === 'number' && hiddenNumber) };
  return seal(textControl('hidden', name, null, options as TextOptions, kind));
}
