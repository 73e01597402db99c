import type { ReactElement } from 'react';
import type { Issue } from '../i18n/issue.js';
import * as phrases from '../i18n/phrases.js';
import type { Text } from '../i18n/text.js';
import type { Rule } from '../model/rule.js';
import { makeRule } from './make-rule.js';

/** `true` passes. `false` fails with the rule's message, and a message fails with that one. */
type Answer = boolean | string | ReactElement;

function issueOf(answer: Answer): Issue | undefined {
  if (answer instanceof Promise) throw new Error('check() must be synchronous. Use checkAsync().');
  return answer === true ? undefined : { phrase: phrases.invalid, message: answer };
}

/** Your own check of a filled value. Return `true`, `false` or a message. */
export function check<Value>(test: (value: Value) => Answer, message?: Text): Rule<Value> {
  return makeRule('check', {}, message, { test: (value) => issueOf(test(value as Value)) });
}

/**
 * Your own check that takes time. It is debounced, runs once the other rules pass, and is awaited
 * on submit. `signal` aborts when the answer is no longer wanted.
 */
export function checkAsync<Value>(
  test: (value: Value, context: { signal: AbortSignal }) => Promise<Answer> | Answer,
  message?: Text,
): Rule<Value> {
  return makeRule('checkAsync', {}, message, {
    testLater: async (value, signal) => issueOf(await test(value as Value, { signal })),
  });
}

/** Changes a filled value for the rules after it and for the output. The input stays as typed. */
export function filter<Value>(change: (value: Value) => NoInfer<Value>): Rule<Value> {
  return makeRule('filter', {}, undefined, { filter: (value) => change(value as Value) });
}
