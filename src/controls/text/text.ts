import type { Text } from '../../i18n/text.js';
import type { Behaviour, ControlNode, Reading } from '../../model/control-node.js';
import { seal } from '../../model/infer.js';
import type { Control, EmptyText, Exactly } from '../../model/infer.js';
import { makeControl, writeText } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ControlOptions, TypedOptions } from '../../model/options.js';
import { readEmail } from './email.js';
import { tidy, withoutInvisible } from './pasted.js';
import { readUrl } from './url.js';

interface StringOptions extends ControlOptions<string, 'text'> {
  /** Gives `null` instead of `''` when empty. The form's `nullable` by default. */
  nullable?: boolean;
}

interface TextOptions extends StringOptions, TypedOptions {
  /** Removes spaces around the value. On by default, but for passwords and textareas. */
  trim?: boolean;
}

interface TextareaOptions extends TextOptions {
  /** The height in lines. */
  rows?: number;
}

type HiddenOptions = Pick<
  StringOptions,
  | 'required'
  | 'rules'
  | 'schema'
  | 'defaultValue'
  | 'disabled'
  | 'omitted'
  | 'nullable'
  | 'attributes'
>;

type EmptyOf<Options> = 'nullable' extends keyof Options
  ? Options['nullable'] extends infer Nullable
    ? Nullable extends true
      ? null
      : Nullable extends false
        ? ''
        : EmptyText
    : never
  : EmptyText;

type TextControl<Name extends string, Options> = Control<Name, Options, string, EmptyOf<Options>>;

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

/** One line of text. */
export function text<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, TextOptions>,
): TextControl<Name, Options> {
  return seal(textControl('text', name, label, options));
}

/** A password. It is not trimmed, and a result from the server never holds it. */
export function password<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, TextOptions>,
): TextControl<Name, Options> {
  return seal(
    textControl('password', name, label, options, {
      lines: dropLines,
      clean: String,
      secret: true,
    }),
  );
}

/** An e-mail address. International ones are accepted. */
export function email<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, TextOptions>,
): TextControl<Name, Options> {
  return seal(textControl('email', name, label, options, { check: readEmail, attributes: EMAIL }));
}

/** An `http` or `https` address. `example.com/a` gives `https://example.com/a`. */
export function url<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, TextOptions>,
): TextControl<Name, Options> {
  return seal(textControl('url', name, label, options, { check: readUrl }));
}

/** A telephone number, as free text. */
export function tel<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, TextOptions>,
): TextControl<Name, Options> {
  return seal(textControl('tel', name, label, options, { clean: withoutInvisible }));
}

/** A search box. */
export function search<const Name extends string, const Options extends TextOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, TextOptions>,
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
  options?: Exactly<Options, TextareaOptions>,
): TextControl<Name, Options> {
  const attributes = { rows: options?.rows };
  const view = { slot: 'textarea' } as const;
  return seal(
    textControl('textarea', name, label, options, { lines: keepLines, attributes, view }),
  );
}

/** A string that travels with the form unseen. The sender can still change it. */
export function hidden<const Name extends string, const Options extends HiddenOptions = NoOptions>(
  name: Name,
  options?: Exactly<Options, HiddenOptions>,
): TextControl<Name, Options> {
  return seal(textControl('hidden', name, null, options, { lines: keepLines, invisible: true }));
}
