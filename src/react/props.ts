import type { FormHTMLAttributes, ReactNode } from 'react';
import type { Changes, Definition } from '../model/define-form.js';
import type { NameStyle } from '../model/posting.js';
import type { Cause } from '../mounted/editor.js';
import type { FormHandle } from '../mounted/handle.js';
import type { SubmitFailure } from '../mounted/host.js';
import type { Mode, Version } from '../renderer/settings.js';
import type { FormResult } from '../server/result.js';
import type { KitSettings } from './provider.js';

type FormAttributes = Omit<
  FormHTMLAttributes<HTMLFormElement>,
  'onSubmit' | 'onChange' | 'action' | 'method' | 'defaultValue' | 'translate' | 'children'
>;

/** Anything that it returns but `Errors` is ignored, so `(values) => save(values)` always fits. */
type Handler<Given, Of extends Definition> = (
  values: Given,
  context: {
    /** The name of the button that was pressed. */
    submitter: string | undefined;
    form: FormHandle<Of>;
    /** What means something else than the defaults, as a JSON merge patch. */
    changes: Changes<Of>;
  },
) => unknown;

/** The props of `BootstrapForm`, beside the ordinary attributes of a `<form>`. */
export interface BootstrapFormProps<Of extends Definition = Definition>
  extends FormAttributes, KitSettings {
  /** A definition, or a handle from `useBootstrapForm`. */
  form: Of | FormHandle<Of>;
  /** Runs only when the whole form is valid. It may be async, and may return `Errors`. */
  onSubmit?: NoInfer<Handler<Of['~form']['values'], Of>> | undefined;
  /** Runs for a button with a narrowed `validate`, with the fields that passed. */
  onPartialSubmit?: NoInfer<Handler<Of['~form']['draft'], Of>> | undefined;
  /** Runs when a submit or a Next is refused, also by the server. Open the tab of `first` here. */
  onSubmitFailed?: NoInfer<(failure: SubmitFailure<Of['~form']['path']>) => void> | undefined;
  /** Runs after each change, with the fields that read correctly. */
  onChange?:
    NoInfer<(values: Of['~form']['draft'], cause: Cause<Of['~form']['path']>) => void> | undefined;
  /** They may arrive late: untouched fields then take them, and edited ones stay. */
  defaultValues?: NoInfer<Of['~form']['defaults']> | null | undefined;
  /** Overrides the renderer's version of Bootstrap. */
  version?: Version | undefined;
  /** Overrides the renderer's mode. */
  mode?: Mode | undefined;
  /**
   * When a field first shows its error. From then on it is checked on every change.
   * @default 'submit'
   */
  validateOn?: 'submit' | 'blur' | 'change' | undefined;
  /**
   * Marks filled, valid fields green: always, never, or after a failed submit.
   * @default 'auto'
   */
  showValidation?: 'auto' | boolean | undefined;
  /**
   * After a failed submit, lists links to the invalid fields above the form.
   * @default false
   */
  errorSummary?: boolean | undefined;
  /**
   * Locks every input and button. The values are kept.
   * @default false
   */
  disabled?: boolean | undefined;
  /**
   * Shows the values as text, in the same layout.
   * @default false
   */
  plaintext?: boolean | undefined;
  /** A URL or a React action. The form goes there once it is valid. */
  action?: string | ((data: FormData) => unknown) | undefined;
  /** @default 'post' */
  method?: 'get' | 'post' | 'GET' | 'POST' | 'dialog' | undefined;
  /**
   * Posts to the URL with `fetch`, and shows the result that comes back as JSON.
   * @default false
   */
  ajax?: boolean | undefined;
  /** Runs with the JSON that an `ajax` form gets back, whether it is a success or a failure. */
  onResult?: ((result: unknown) => void) | undefined;
  /** A result of `parseForm` or `parseRequest`. A failed one shows its errors and what was typed. */
  result?: FormResult | null | undefined;
  /**
   * `'brackets'` posts `items[0][qty]` and `colors[]`, for PHP and Rails.
   * @default 'dotted'
   */
  nameStyle?: NameStyle | undefined;
  /** A manual layout, made with `formParts`. */
  children?: ReactNode;
}
