import type { Language } from '../i18n/text.js';
import type { NameStyle } from '../model/posting.js';
import type { Cause } from './editor.js';
import type { FormHandle } from './handle.js';

type Handler = (
  values: unknown,
  context: { submitter: string | undefined; form: FormHandle; changes: unknown },
) => unknown;

/** What `onSubmitFailed` is given. */
export interface SubmitFailure<Path extends string = string> {
  /** The messages for each dotted path. */
  errors: Record<string, string[]>;
  formErrors: string[];
  /** The first invalid field in the order of the page. It gets the focus once it shows. */
  first: Path | undefined;
}

/** The props of `BootstrapForm` that steer behaviour. */
export interface Host extends Language {
  handle?: FormHandle;
  idPrefix?: string;
  nameStyle?: NameStyle | undefined;
  validateOn?: 'submit' | 'blur' | 'change' | undefined;
  manual?: boolean;
  locked?: boolean | undefined;
  onSubmit?: Handler | undefined;
  onPartialSubmit?: Handler | undefined;
  onChange?: ((values: unknown, cause: Cause) => void) | undefined;
  onResult?: ((result: unknown) => void) | undefined;
  /** The app has an `onReset`, which may cancel a reset and so has to hear of it first. */
  hearsReset?: boolean;
  action?: string | ((data: FormData) => unknown) | undefined;
  method?: string | undefined;
  ajax?: boolean | undefined;
  /** React's own, in which an action has to be called. */
  startTransition?: (run: () => void) => void;
  /** Runs a submit in one. It resolves when React has committed that, and any other pending action. */
  transition?: ((work: () => Promise<unknown>) => Promise<void>) | undefined;
  /** The app hands the form a `result`, so that may be how an action answers. */
  takesResult?: boolean;
  hydrating?: boolean;
  onSubmitFailed?: ((failure: SubmitFailure) => void) | undefined;
}
