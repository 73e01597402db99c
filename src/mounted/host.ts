import type { Language } from '../i18n/text.js';
import type { NameStyle } from '../model/posting.js';
import type { FormHandle } from './handle.js';

type Handler = (
  values: unknown,
  context: { submitter: string | undefined; form: FormHandle },
) => unknown;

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
  onResult?: ((result: unknown) => void) | undefined;
  /** The app has an `onReset`, which may cancel a reset and so has to hear of it first. */
  hearsReset?: boolean;
  action?: string | ((data: FormData) => unknown) | undefined;
  method?: string | undefined;
  ajax?: boolean | undefined;
  /** React's own, in which an action has to be called. */
  startTransition?: (run: () => void) => void;
  /** Runs a submit in a transition, and tells when React has finished all that it started. */
  transition?: (run: () => Promise<unknown>) => Promise<void>;
}
