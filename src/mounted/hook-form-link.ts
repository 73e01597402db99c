import type { createFormControl, UseFormReturn } from 'react-hook-form';
import type { Field } from '../engine/field.js';
import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';

export type HookForm = Omit<UseFormReturn, 'formState'>;

/** Keeps react-hook-form's copy of the input. One subscription tells of changes that an app makes. */
export class HookFormLink {
  readonly hookForm: HookForm;
  readonly #onChange: (input: unknown, defaults?: Data) => void;
  #stopListening: (() => void) | undefined;

  constructor(
    createControl: typeof createFormControl,
    defaultValues: Data,
    onChange: (input: unknown, defaults?: Data) => void,
  ) {
    this.hookForm = createControl({ defaultValues }).formControl;
    this.#onChange = onChange;
    this.#listen();
  }

  #listen(): void {
    this.#stopListening = this.hookForm.subscribe({
      formState: { values: true },
      callback: ({ values, defaultValues }) => this.#onChange(values, defaultValues),
    });
  }

  /** Changes react-hook-form unheard: for a listener it would copy the whole input each time. */
  #write(change: () => void): void {
    const stop = this.#stopListening;
    this.#stopListening = undefined;
    stop?.();
    try {
      change();
    } finally {
      if (stop) this.#listen();
    }
  }

  /** Takes a change that react-hook-form has not announced yet, unless it is our own. */
  catchUp(): void {
    if (this.#stopListening) this.#onChange(this.hookForm.getValues());
  }

  save({ state, member, inputPath }: Field): void {
    const input = state.saveMember(member);
    this.#write(() => this.hookForm.setValue(inputPath, input, { shouldDirty: true }));
  }

  reset(defaults: Data, input: Data): void {
    this.#write(() => {
      const kept = { keepErrors: true, keepTouched: true };
      this.hookForm.reset(defaults, kept);
      if (!equal(input, defaults)) this.hookForm.reset(input, { ...kept, keepDefaultValues: true });
    });
  }
}
