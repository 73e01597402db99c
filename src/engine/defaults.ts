import { defaultLocale } from '../i18n/default-locale.js';
import type { ControlNode } from '../model/control-node.js';
import { equal, own, toArray } from '../model/data.js';
import type { Member, Plan } from '../model/plan.js';
import { inBlocks } from './blocks.js';
import type { Input, NodeState } from './node-state.js';
import type { Computed } from './signals.js';

/** So that the text "7 " and the default 7 are the same, and so are ticks made in another order. */
export function meaningOf(
  node: ControlNode,
  { value = node.options.defaultValue, typedIn }: Input,
): unknown {
  // To follow other fields is not the same as to have been emptied.
  if (node.derivation && value === undefined) return node.derivation;
  const asTyped = typedIn && node.shape === 'text' && typeof value === 'string';
  const input = asTyped ? value : node.write(value, defaultLocale);
  if (node.entries) return node.entries.meaning(input);
  if (node.shape === 'choices') return [...new Set(input as string[])].sort();
  if (node.shape !== 'text') return input;
  const reading = node.read(input, asTyped ? typedIn : defaultLocale, []);
  return reading.issue ? [input] : reading.value;
}

export function meanTheSame(node: ControlNode, a: Input, b: Input): boolean {
  const alike = a.value === b.value && a.typedIn === b.typedIn;
  return alike || equal(meaningOf(node, a), meaningOf(node, b));
}

export function memberDiffers(state: NodeState, { node, plan }: Member, given: unknown): boolean {
  if (node.type === 'control') return !meanTheSame(node, state.input.get(), { value: given });
  if (!plan) return false;
  if (node.type === 'repeat') return node.rows.differ(state, plan, toArray(given));
  return differs(state, plan, given);
}

/** The latest comparison of each level, which the dirty flag asks for again at every key press. */
const compared = new WeakMap<
  NodeState,
  { plan: Plan; input: unknown; blocks: Computed<boolean>[] }
>();

/** Whether the state of a level means something else than some input does. */
export function differs(state: NodeState, plan: Plan, input: unknown): boolean {
  let known = compared.get(state);
  if (known?.plan !== plan || known.input !== input) {
    const blocks = inBlocks(plan.members, (members) =>
      members.some((it) => memberDiffers(state.child(it.key), it, own(input, it.key))),
    );
    compared.set(state, (known = { plan, input, blocks }));
  }
  return known.blocks.some((block) => block.get());
}
