import type { Text } from '../../i18n/text.js';
import { seal } from '../../model/infer.js';
import type { Exactly, FormNode, Literal, RefsInOptions } from '../../model/infer.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ButtonOptions } from '../../model/options.js';

interface SubmitOptions extends ButtonOptions {
  /**
   * `false` or a list of names narrows what the button checks. It then calls `onPartialSubmit`.
   * @default true
   */
  validate?: boolean | readonly string[];
}

type Button<Name extends string, Options> = NoInfer<
  FormNode<
    {
      name: Name;
      presence: 'button';
      holds: 'value';
      value: never;
      empty: never;
      required: false;
      input: never;
    },
    | RefsInOptions<Options>
    | (Options extends { validate: readonly (infer Checked)[] } ? Literal<Checked> : never)
  >
>;

/** A button that submits the form. Its name is given to the handler as `submitter`. */
export function submit<const Name extends string, const Options extends SubmitOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, SubmitOptions>,
): Button<Name, Options> {
  return seal({
    type: 'button',
    kind: 'submit',
    submits: true,
    name,
    label,
    options: options ?? {},
  });
}

/** A button that does only what its `onClick` says. */
export function button<const Name extends string, const Options extends ButtonOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, ButtonOptions>,
): Button<Name, Options> {
  return seal({
    type: 'button',
    kind: 'button',
    submits: false,
    name,
    label,
    options: options ?? {},
  });
}

/** A button that brings the defaults back and clears the errors. */
export function reset<const Name extends string, const Options extends ButtonOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, ButtonOptions>,
): Button<Name, Options> {
  return seal({
    type: 'button',
    kind: 'reset',
    submits: false,
    name,
    label,
    options: options ?? {},
  });
}
