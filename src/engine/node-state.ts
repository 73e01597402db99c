import type { Issue } from '../i18n/issue.js';
import type { Spelling } from '../i18n/locale.js';
import type { Phrase } from '../i18n/phrases.js';
import type { ControlNode, Shape } from '../model/control-node.js';
import { equal, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import { buildInput, rowValues } from '../model/input.js';
import type { RepeatNode } from '../model/nodes.js';
import { isRepeatMember } from '../model/plan.js';
import type { Member, Plan, RepeatMember } from '../model/plan.js';
import type { RepeatField } from './field.js';
import type { Merge } from './merge.js';
import { Signal } from './signals.js';
import type { Answer, Task, Verdict } from './verdict.js';

export interface Input {
  value?: unknown;
  /** Present when a person typed it. Otherwise it is a value that the app gave. */
  typedIn?: Spelling | undefined;
  /** Why there is none, as when a request held the wrong kind of data. */
  unreadable?: Phrase;
}

/** Where a field or a row started from. */
export interface Saved {
  /** The input that the defaults gave it. */
  input: unknown;
  /** What the record itself holds. It is `undefined` where the definition's default filled in. */
  value: unknown;
}

/** Tells whether some input is text that a person typed, and in which spelling. */
export type Typist = (node: ControlNode, input: unknown) => Spelling | undefined;

/** What the engine does with the rows of a `repeat`, which brings it along. */
export interface Rows {
  load(state: NodeState, member: RepeatMember, inputs: readonly unknown[], typist?: Typist): void;
  /** Whether the rows mean something else than these do. */
  differ(state: NodeState, plan: Plan, inputs: readonly unknown[]): boolean;
  /** Brings the rows up to date with those of new defaults. */
  merge(state: NodeState, member: RepeatMember, value: unknown, merge: Merge): void;
  /** Throws at a fault in its options. */
  check(member: RepeatMember): void;
  /** What tells a row from the others, if it has anything. */
  identify(row: NodeState, member: RepeatMember): string | undefined;
  judge(node: RepeatNode, count: number): Verdict;
  /** Adds, removes or moves a row, if that is a change which the options allow. */
  change(field: RepeatField, change: string, index: number): void;
}

const NO_ROWS: readonly NodeState[] = [];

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
  readonly rows = new Signal(NO_ROWS);
  /** It moves with its row. A row that was added has none. */
  readonly saved = new Signal<Saved | undefined>(undefined);
  /** The rows that stand for those of the defaults, the removed ones too. */
  savedRows: readonly NodeState[] = NO_ROWS;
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
  load(plan: Plan, input: unknown, typist?: Typist): void {
    for (const member of plan.members) {
      this.child(member.key).loadMember(member, own(input, member.key), typist);
    }
  }

  loadMember(member: Member, value: unknown, typist?: Typist): void {
    const { node, plan } = member;
    if (isRepeatMember(member)) return member.node.rows.load(this, member, toArray(value), typist);
    if (plan) return this.load(plan, value, typist);
    if (node.type !== 'control') return;
    this.shape = node.shape;
    if (!equal(value, this.input.value.value)) this.put({ value, typedIn: typist?.(node, value) });
  }

  /** Notes that a level, as it is now, is where the form starts from: the input of these values. */
  startFrom(plan: Plan, values: unknown): void {
    for (const { node, key, plan: inside } of plan.members) {
      const child = this.child(key);
      const value = own(values, node.name);
      if (!inside) child.saved.set({ input: child.input.value.value, value });
      else if (node.type !== 'repeat') child.startFrom(inside, value);
      else {
        const rows = rowValues(node, value);
        child.saved.set({ input: child.rows.value.map((row) => row.save(inside)), value });
        (child.savedRows = child.rows.value).forEach((row, at) => {
          row.saved.set({ input: undefined, value: rows[at] });
          row.startFrom(inside, rows[at]);
        });
      }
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

/** The state of a level that holds these values, untouched. */
export function stateOf(plan: Plan, values: unknown, input = buildInput(plan, values)): NodeState {
  const state = new NodeState();
  state.load(plan, input);
  state.startFrom(plan, values);
  return state;
}
