// Measures script time: the sum of an action's task and of every task that follows from it, each
// with its microtasks. The waits between tasks, and the browser's own work in them, are left out.
// This module must load before React, whose scheduler picks up `setImmediate` as it loads.

if (!crossOriginIsolated) throw new Error('Without cross-origin isolation the timer is too coarse');

/** A later timer is housekeeping, such as a devtools poll, and no part of the answer to an action. */
const LONGEST_AWAITED_DELAY_MS = 100;

const { port1: receiver, port2: sender } = new MessageChannel();
const tasks = [];
const awaited = new Set();
let taskStart = 0;
let total = 0;
let onIdle;

function enqueue(task) {
  tasks.push(task);
  sender.postMessage(null);
}

function reportIfIdle() {
  if (tasks.length === 0 && awaited.size === 0) onIdle?.(total);
}

// The browser drains the microtask queue after each listener, so the second one runs only when all
// the promises that the task set off have run.
receiver.addEventListener('message', () => {
  const task = tasks.shift();
  taskStart = performance.now();
  task();
});
receiver.addEventListener('message', () => {
  total += performance.now() - taskStart;
  reportIfIdle();
});
receiver.start();

/** Sends the callbacks of one of the browser's schedulers through the timed queue. */
function intercept(requestName, cancelName) {
  const request = window[requestName].bind(window);
  const cancel = window[cancelName].bind(window);

  window[requestName] = (callback, delay, ...rest) => {
    if (delay > LONGEST_AWAITED_DELAY_MS) return request(callback, delay, ...rest);
    const fire = (...args) => enqueue(() => awaited.delete(key) && callback(...args));
    const id = request(fire, delay, ...rest);
    const key = `${requestName} ${id}`;
    awaited.add(key);
    return id;
  };
  window[cancelName] = (id) => {
    cancel(id);
    // An empty task makes the queue look again whether anything is left.
    if (awaited.delete(`${requestName} ${id}`) && tasks.length === 0) enqueue(() => {});
  };
}

const requestFrame = requestAnimationFrame.bind(window);

/** Resolves after the next frame, to what `look` saw as that began. */
export const drawn = (look = () => {}) =>
  new Promise((resolve) => {
    requestFrame(() => {
      const seen = look();
      scheduler.postTask(() => resolve(seen), { priority: 'user-blocking' });
    });
  });

/** The time on the wall until the browser has laid out and painted a frame in which `isShown`. */
export async function timeUntilDrawn(isShown) {
  const start = performance.now();
  while (!(await drawn(isShown)));
  return performance.now() - start;
}

window.setImmediate = enqueue;
intercept('setTimeout', 'clearTimeout');
intercept('requestAnimationFrame', 'cancelAnimationFrame');
intercept('requestIdleCallback', 'cancelIdleCallback');

/** Runs `action` and resolves to its script time in milliseconds, once no work is left. */
export function scriptTime(action) {
  return new Promise((resolve) => {
    total = 0;
    onIdle = resolve;
    enqueue(action);
  });
}
