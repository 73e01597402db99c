import { setTimeout as pause } from 'node:timers/promises';

/** How long a condition may take, in milliseconds. Only a failure waits that long. */
export const PATIENCE = 20_000;

const POLL_INTERVAL = 25;

/** Asks until the answer is truthy, and gives it. `wanted` may be a function, to word it late. */
export async function until(wanted, ask) {
  const deadline = performance.now() + PATIENCE;
  for (;;) {
    const isLastTry = performance.now() > deadline;
    const answer = await ask();
    if (answer) return answer;
    if (isLastTry) {
      throw new Error(`Waited in vain for ${typeof wanted === 'function' ? wanted() : wanted}`);
    }
    await pause(POLL_INTERVAL);
  }
}
