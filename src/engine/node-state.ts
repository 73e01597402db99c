import type { Issue } from '../i18n/issue.js';
import type { Spelling } from '../i18n/locale.js';
import type { Shape } from '../model/control-node.js';
import { equal, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { RepeatNode } from '../model/nodes.js';
import type { Member, Plan } from '../model/plan.js';
import type { RepeatField } from './field.js';
import { Signal } from './signals.js';
import type { Answer, Task, Verdict } from './verdict.js';

export interface Input {
  value?: unknown;
  /** Present when a person typed it. Otherwise it is a value that the app gave. */
  typedIn?: Spelling | undefined;
  /** A request held the wrong kind of data. */
  unreadable?: boolean;
}

/** What the engine does with the rows of a `repeat`, which brings it along. */
export interface Rows {
  load(state: NodeState, plan: Plan, inputs: readonly unknown[], typedIn?: Spelling): void;
  /** Whether the rows mean something else than these do. */
  differ(state: NodeState, plan: Plan, inputs: readonly unknown[]): boolean;
  mergeDefaults(
    state: NodeState,
    plan: Plan,
    before: readonly unknown[],
    after: readonly unknown[],
  ): unknown[];
  judge(node: RepeatNode, count: number): Verdict;
  /** Adds, removes or moves a row, if that is a change which the options allow. */
  change(field: RepeatField, change: string, index: number): void;
}

let created = 0;

/**
 * The state of one field, row or level of a form. It knows no definition, so it outlives a
 * rebuilt one, and it moves with its row.
 */
export class NodeState {
  readonly key = created++;
  readonly input = new Signal<Input>({});
  /** That of the control that the input is for. A rebuilt definition may have another. */
  shape: Shape | undefined;
  /** Its error, if it has one, is shown. */
  readonly checked = new Signal(false);
  /** Errors from the server or the app. They last until the input changes. */
  readonly external = new Signal<readonly Issue[] | undefined>(undefined);
  readonly answer = new Signal<Answer | undefined>(undefined);
  task: Task | undefined;
  readonly rows = new Signal<readonly NodeState[]>([]);
  /** Rows were added, removed or moved, so they no longer line up with the defaults. */
  rearranged = false;
  /** Its place, if it is a row. */
  readonly index = new Signal(0);
  #children: Map<string, NodeState> | undefined;

  child(key: string): NodeState {
    let child = (this.#children ??= new Map()).get(key);
    if (!child) this.#children.set(key, (child = new NodeState()));
    return child;
  }

  /** Visits this state and all below it. */
  forEach(visit: (state: NodeState) => void): void {
    visit(this);
    for (const inner of this.#children?.values() ?? this.rows.value) inner.forEach(visit);
  }

  put(input: Input): void {
    this.task?.controller.abort();
    this.input.set(input);
    this.external.set(undefined);
  }

  setRows(rows: readonly NodeState[]): void {
    rows.forEach((row, index) => row.index.set(index));
    this.rows.set(rows);
    this.external.set(undefined);
  }

  /** Takes in the input of a level. Whatever is unchanged keeps its state. */
  load(plan: Plan, input: unknown, typedIn?: Spelling): void {
    for (const member of plan.members) {
      this.child(member.key).loadMember(member, own(input, member.key), typedIn);
    }
  }

  loadMember({ node, plan }: Member, value: unknown, typedIn?: Spelling): void {
    if (!plan) {
      if (node.type === 'control') this.shape = node.shape;
      if (!equal(value, this.input.value.value)) this.put({ value, typedIn });
    } else if (node.type === 'nested') {
      this.load(plan, value, typedIn);
    } else if (node.type === 'repeat') {
      node.rows.load(this, plan, toArray(value), typedIn);
    }
  }

  /** The input of a level: the reverse of `load`. */
  save(plan: Plan): Data {
    const input: Data = {};
    for (const member of plan.members) {
      if (member.node.type === 'button') continue;
      input[member.key] = this.child(member.key).saveMember(member);
    }
    return input;
  }

  saveMember({ node, plan }: Member): unknown {
    if (!plan) return this.input.value.value;
    return node.type === 'nested' ? this.save(plan) : this.rows.value.map((row) => row.save(plan));
  }
}
