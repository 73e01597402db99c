import { plainText } from '../i18n/text.js';
import type { Changes, Definition } from '../model/define-form.js';
import { listErrors } from '../model/errors.js';
import type { NestedErrors } from '../model/errors.js';

interface Outcome {
  /** The name of the submit button that was pressed. */
  submitter: string | undefined;
  /** What was typed, for `<BootstrapForm result>`. It never holds a password or a file. */
  input: Record<string, unknown>;
}

/** The whole form is valid. */
export interface FormSuccess<FormValues = unknown> extends Outcome {
  ok: true;
  values: FormValues;
}

/** The form has to be shown again. It survives `JSON.stringify`. */
export interface FormFailure<Draft = unknown> extends Outcome {
  ok: false;
  /** The messages for each dotted path. */
  errors: Record<string, string[]>;
  formErrors: string[];
  /** The HTTP status to answer with. It is 200 when nothing is wrong, as after "Add row". */
  status: number;
  /**
   * The fields that passed, when a button with a narrowed `validate` passed its checks.
   * Passwords can be read from it, but no copy or serialised form of the result holds them.
   */
  partial?: Draft;
}

/** What `parseForm` and `parseRequest` give. */
export type FormResult<FormValues = unknown, Draft = unknown> =
  FormSuccess<FormValues> | FormFailure<Draft>;

/** What they give with `defaultValues`. */
export type EditResult<Of extends Definition> =
  | (FormSuccess<Of['~form']['values']> & {
      /** What differs from the record, as a JSON merge patch. */ changes: Changes<Of>;
    })
  | FormFailure<Of['~form']['draft']>;

export function failure(
  { submitter, input }: Outcome,
  status: number,
  messages: readonly (readonly [path: string | undefined, message: string])[] = [],
): FormFailure<never> {
  const byPath = new Map<string, string[]>();
  const formErrors: string[] = [];
  for (const [path, message] of messages) {
    if (path !== undefined && !byPath.has(path)) byPath.set(path, []);
    (path === undefined ? formErrors : byPath.get(path))?.push(message);
  }
  return { ok: false, errors: Object.fromEntries(byPath), formErrors, status, submitter, input };
}

/**
 * A failed result with your own errors added, such as an address that is already taken.
 * The messages are shown as given, so translate them first.
 */
export function withErrors(result: FormResult, errors: NestedErrors<string>): FormFailure<never> {
  const messages = [...listErrors(result), ...listErrors(errors)];
  const status = !result.ok && result.status >= 400 ? result.status : 422;
  return failure(
    result,
    status,
    messages.map(([path, message]) => [path, plainText(message)]),
  );
}
