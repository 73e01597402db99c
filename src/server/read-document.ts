import type { NodeState } from '../engine/node-state.js';
import * as phrases from '../i18n/phrases.js';
import { own, toArray } from '../model/data.js';
import type { Form } from '../model/define-form.js';
import type { Plan } from '../model/plan.js';
import { enforce, Refusal } from './limits.js';
import type { Limits } from './limits.js';
import { indexPosted } from './posted.js';

function enforceRows(plan: Plan, levels: readonly unknown[], limits: Limits): void {
  for (const { node, plan: inside } of plan.members) {
    if (!inside) continue;
    const inner = levels.flatMap((level) => toArray(own(level, node.name)));
    enforce(limits, 'rows', inner.length);
    enforceRows(inside, inner, limits);
  }
}

/** The state for a body that holds the values of a form made from a schema, and not its input. */
export function readDocument(
  form: Form,
  body: unknown,
  record: unknown,
  limits: Limits,
): NodeState | undefined {
  const documents = form.adapter?.documents;
  let values: unknown;
  try {
    values = documents?.show(body);
  } catch {
    throw new Refusal(400, { phrase: phrases.brokenBody });
  }
  if (!values) return undefined;
  // For the limits that it enforces.
  indexPosted({ body }, form.plan, limits);
  enforceRows(form.plan, [values], limits);
  return documents?.stateOf(body, record);
}
