import type { Form } from '../model/define-form.js';
import type { NamedNode } from '../model/nodes.js';
import { startsIn } from '../model/plan.js';
import type { Member, Plan } from '../model/plan.js';
import type { ConditionSpec, Lookup } from '../model/rule.js';
import { Field } from './field.js';
import type { NodeState } from './node-state.js';
import { Computed } from './signals.js';

/** A condition that may look at the level where it stands, and not only at fields by name. */
export interface LevelCondition extends ConditionSpec {
  holds(lookup: Lookup, scope?: Scope): boolean;
}

/** One level of a live form (the top, a `nested`, or a row): a plan joined with its state. */
export class Scope {
  readonly form: Form;
  readonly plan: Plan;
  readonly state: NodeState;
  /** The `nested` or `repeat` that this is the inside of. */
  readonly owner: Field | undefined;
  readonly #bound = new Map<Member, Field>();
  readonly #conditions = new Map<ConditionSpec, Computed<boolean>>();

  constructor(form: Form, plan: Plan, state: NodeState, owner?: Field) {
    this.form = form;
    this.plan = plan;
    this.state = state;
    this.owner = owner;
  }

  field<N extends NamedNode>(member: Member<N>): Field<N> {
    let field = this.#bound.get(member);
    if (!field) this.#bound.set(member, (field = new Field(member, this)));
    return field as Field<N>;
  }

  /** The top level of its form. */
  get root(): Scope {
    return this.owner?.scope.root ?? this;
  }

  get fields(): Field[] {
    return this.plan.members.map((member) => this.field(member));
  }

  /** Puts the path of this level before a name. */
  qualify(name: string, kind: 'path' | 'inputPath' = 'path'): string {
    const { owner } = this;
    if (!owner) return name;
    const row = owner.node.type === 'repeat' ? `${this.state.index.get()}.` : '';
    return `${owner[kind]}.${row}${name}`;
  }

  readonly holds = (condition: LevelCondition): boolean => {
    const result =
      this.#conditions.get(condition) ?? new Computed(() => condition.holds(this.lookup, this));
    this.#conditions.set(condition, result);
    return result.get();
  };

  /** The field at a path below this level. Of those that share a name, the visible one. */
  find(path: string): Field | undefined {
    const [head = '', ...rest] = path.split('.');
    const twins = this.plan.byName.get(head)?.map((member) => this.field(member)) ?? [];
    const field = twins.find((twin) => twin.visible) ?? twins[0];
    if (field && !rest.length) return field;
    const isRepeat = field?.node.type === 'repeat';
    // Hidden rows are not posted, so the browser must not know of them either.
    if (isRepeat && !field.visible) return undefined;
    return (
      field?.scopes[isRepeat ? Number(rest.shift()) : 0]?.find(rest.join('.')) ??
      this.form.adapter?.find?.(this, path)
    );
  }

  /** The field that a name means here: the nearest level that knows its first part decides. */
  resolve(name: string): Field | undefined {
    return startsIn(this.plan, name) ? this.find(name) : this.owner?.scope.resolve(name);
  }

  readonly lookup: Lookup = (name) => this.resolve(name)?.peer ?? { value: null, filled: false };

  /** The visible fields at any depth that pass a test, in the order written. */
  select<F extends Field>(test: (field: Field) => field is F): F[];
  select(test: (field: Field) => boolean, found?: Field[]): Field[];
  select(test: (field: Field) => boolean, found: Field[] = []): Field[] {
    for (const member of this.plan.members) {
      const field = this.field(member);
      if (test(field) && field.visible) found.push(field);
      if (member.plan && field.visible) for (const inner of field.scopes) inner.select(test, found);
    }
    return found;
  }
}
