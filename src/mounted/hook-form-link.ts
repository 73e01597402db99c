import type { createFormControl, UseFormReturn } from 'react-hook-form';
import type { Field } from '../engine/field.js';
import { equal, own } from '../model/data.js';
import type { Data } from '../model/data.js';

export type HookForm = Omit<UseFormReturn, 'formState'>;

/**
 * Keeps react-hook-form's copy of the input, from when an app first looks at it. One subscription
 * tells of changes that the app makes.
 */
export class HookFormLink {
  readonly #createControl: typeof createFormControl;
  readonly #readInput: () => Data;
  readonly #onChange: (input: unknown, defaults?: Data) => void;
  #defaults: Data;
  #control: HookForm | undefined;
  #isInUse = false;
  #stopListening: (() => void) | undefined;

  constructor(
    createControl: typeof createFormControl,
    defaults: Data,
    readInput: () => Data,
    onChange: (input: unknown, defaults?: Data) => void,
  ) {
    this.#createControl = createControl;
    this.#defaults = defaults;
    this.#readInput = readInput;
    this.#onChange = onChange;
  }

  /** For `useForm` alone. It may lack the latest edits. */
  get control(): HookForm {
    return (this.#control ??= this.#createControl({ defaultValues: this.#defaults }).formControl);
  }

  get hookForm(): HookForm {
    const { control } = this;
    if (!this.#isInUse) {
      this.#isInUse = true;
      const held = control.getValues();
      for (const [key, input] of Object.entries(this.#readInput())) {
        if (!equal(input, own(held, key))) control.setValue(key, input, { shouldDirty: true });
      }
      this.#listen();
    }
    return control;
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
    if (!this.#isInUse) return;
    const input = state.saveMember(member);
    this.#write(() => this.hookForm.setValue(inputPath, input, { shouldDirty: true }));
  }

  reset(defaults: Data, input: Data): void {
    const control = this.#control;
    this.#defaults = defaults;
    if (!control) return;
    this.#write(() => {
      const kept = { keepErrors: true, keepTouched: true };
      control.reset(defaults, kept);
      if (!equal(input, defaults)) control.reset(input, { ...kept, keepDefaultValues: true });
    });
  }
}
