import { equal } from '../model/data.js';
import type { Field } from './field.js';
import { crashed } from './verdict.js';

/** How long typing has to pause before an async check starts, in milliseconds. */
export const DEBOUNCE = 300;

/** Runs the async checks of a field, unless they already run. Ends early when they are aborted. */
function ask({ state, verdict: { pending } }: Field): Promise<void> | undefined {
  if (!pending) return;
  const { question } = pending;
  if (state.task && equal(state.task.question, question)) return state.task.done;
  state.task?.controller.abort();

  const controller = new AbortController();
  const { signal } = controller;
  const done = new Promise<void>((resolve) => {
    function end(): void {
      state.task = undefined;
      resolve();
    }
    signal.addEventListener('abort', end);
    void pending
      .ask(signal)
      .catch((error: unknown) => (signal.aborted ? {} : crashed(error)))
      .then((verdict) => {
        if (signal.aborted) return;
        end();
        state.answer.set({ question, verdict });
      });
  });
  state.task = { question, controller, done };
  return done;
}

/**
 * Waits until no check is pending, and gives the fields that fail. They are chosen anew after
 * each wait, because people go on typing.
 */
export async function settle(choose: () => readonly Field[]): Promise<Field[]> {
  for (;;) {
    const fields = choose();
    const waits = fields.flatMap((field) => ask(field) ?? []);
    if (!waits.length) return fields.filter((field) => field.verdict.issue);
    await Promise.all(waits);
  }
}

/** Whether its input cannot be read before an upload, a search or a lookup has ended. */
export function isWaiting(field: Field): boolean {
  return 'waits' in field.node && !!field.reading.pending;
}
