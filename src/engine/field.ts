import { defaultLocale } from '../i18n/default-locale.js';
import type { Spelling } from '../i18n/locale.js';
import { emptyValueOf } from '../model/control-node.js';
import type { ControlNode, Reading } from '../model/control-node.js';
import type { ListedItem } from '../model/items.js';
import type { ButtonNode, NamedNode, RepeatNode } from '../model/nodes.js';
import type { Member } from '../model/plan.js';
import { SPELLING } from '../model/posting.js';
import { activeRules, asCondition } from '../model/rule.js';
import type { Peer, RuleSpec } from '../model/rule.js';
import type { Input, NodeState } from './node-state.js';
import { Scope } from './scope.js';
import { Computed } from './signals.js';
import { judge } from './verdict.js';
import type { Verdict } from './verdict.js';

export type ControlField = Field<ControlNode>;

export function isControl(field: Field): field is ControlField {
  return field.node.type === 'control';
}

/** The control as rules and messages see it. */
export function onPage({ node, input }: ControlField): ControlNode {
  return node.onPage?.(input.typedIn) ?? node;
}

export type ButtonField = Field<ButtonNode>;

export type RepeatField = Field<RepeatNode>;

export function isButtonField(field: Field): field is ButtonField {
  return field.node.type === 'button';
}

export function isRepeat(field: Field): field is RepeatField {
  return field.node.type === 'repeat';
}

const NO_ITEMS: readonly ListedItem[] = [];

function spellAlike(a: Spelling, b: Spelling): boolean {
  return (Object.keys(SPELLING) as (keyof Spelling)[]).every((key) => a[key] === b[key]);
}

/** A named node of a live form. All that it tells is derived from its state and other fields. */
export class Field<N extends NamedNode = NamedNode> {
  readonly member: Member<N>;
  readonly node: N;
  readonly scope: Scope;
  readonly state: NodeState;
  #insides: WeakMap<NodeState, Scope> | undefined;
  #cachedItems: Computed<readonly ListedItem[]> | undefined;
  #cachedReading: Computed<Reading> | undefined;
  #cachedPeer: Computed<Peer> | undefined;
  #cachedVerdict: Computed<Verdict> | undefined;
  #cachedScopes: Computed<readonly Scope[]> | undefined;

  constructor(member: Member<N>, scope: Scope) {
    this.member = member;
    this.node = member.node;
    this.scope = scope;
    this.state = scope.state.child(member.key);
  }

  /** Where its value and errors are, and the name that it posts. */
  get path(): string {
    return this.scope.qualify(this.node.name);
  }

  /** Where its input is. It differs from `path` only in the second of two that share a name. */
  get inputPath(): string {
    return this.scope.qualify(this.member.key, 'inputPath');
  }

  get visible(): boolean {
    const { owner, holds } = this.scope;
    const guarded = this.member.guards.every((it) => holds(it.condition) === it.expected);
    return guarded && (owner?.visible ?? true);
  }

  #applies(option: unknown): boolean {
    const condition = asCondition(option);
    return condition ? this.scope.holds(condition) : !!option;
  }

  get disabled(): boolean {
    const node: NamedNode = this.node;
    return (
      (node.type === 'control' || node.type === 'button') && this.#applies(node.options.disabled)
    );
  }

  /** It is validated and submitted. */
  get active(): boolean {
    return this.visible && !this.disabled;
  }

  get rules(): readonly RuleSpec[] {
    return isControl(this) ? activeRules(this.node.rules, this.scope.holds) : [];
  }

  get required(): boolean {
    if (!isControl(this)) return false;
    return this.#applies(this.node.options.required) || this.rules.some((it) => it.requires);
  }

  /** The inside of a `nested`, or the rows of a `repeat`. */
  get scopes(): readonly Scope[] {
    const { plan } = this.member;
    if (!plan) return [];
    return (this.#cachedScopes ??= new Computed(() => {
      const insides = (this.#insides ??= new WeakMap());
      return (this.node.type === 'repeat' ? this.state.rows.get() : [this.state]).map((state) => {
        const inside = insides.get(state) ?? new Scope(this.scope.form, plan, state, this);
        insides.set(state, inside);
        return inside;
      });
    })).get();
  }

  get items(): readonly ListedItem[] {
    if (!isControl(this)) return NO_ITEMS;
    const { listItems } = this.node;
    return listItems ? (this.#cachedItems ??= new Computed(() => listItems(this))).get() : NO_ITEMS;
  }

  /** The input that follows from other fields, while the field has none of its own. */
  get derivedInput(): Input | undefined {
    return isControl(this) ? this.node.derivation?.inputOf(this) : undefined;
  }

  get input(): Input {
    return this.derivedInput ?? this.state.input.get();
  }

  /** What its input shows. Text that was typed in another locale is spelt again for this one. */
  inputIn(this: ControlField, spelling: Spelling): unknown {
    const { node } = this;
    const { value = node.options.defaultValue, typedIn } = this.input;
    if (!typedIn || node.shape !== 'text' || typeof value !== 'string') {
      return node.write(value, spelling);
    }
    if (!node.localized || spellAlike(typedIn, spelling)) return value;
    const meant = this.reading.value;
    return meant === undefined ? value : node.write(meant, spelling);
  }

  /** What its input means, before any rule. */
  get reading(): Reading {
    return (this.#cachedReading ??= new Computed<Reading>(() => {
      if (!isControl(this)) return {};
      const { typedIn = defaultLocale, unreadable } = this.input;
      if (unreadable) return { issue: { phrase: unreadable } };
      return this.node.read(
        this.inputIn(typedIn),
        typedIn,
        this.items,
        this.state.saved.get(),
        this,
      );
    })).get();
  }

  emptyValue(this: ControlField): unknown {
    return this.reading.emptyAs ?? emptyValueOf(this.node, this.scope.form.nullable);
  }

  /** The field as rules and conditions elsewhere see it: filtered, but not checked. */
  get peer(): Peer {
    return (this.#cachedPeer ??= new Computed(() => this.#asPeer())).get();
  }

  #asPeer(): Peer {
    const { active } = this;
    if (!isControl(this)) {
      const rows = active ? this.scopes.map((row) => row.state.key) : [];
      return { value: rows, filled: rows.length > 0 };
    }
    let value = active ? this.reading.value : undefined;
    let filled = value !== undefined;
    try {
      for (const { filter } of this.node.rules) {
        if (filled && filter) filled = (value = filter(value)) !== '';
      }
    } catch {
      // A filter may count on the rules before it. The field's own verdict tells what is wrong.
    }
    const { node } = this;
    return {
      value: filled ? value : this.emptyValue(),
      filled,
      label: node.label,
      control: onPage(this),
    };
  }

  get verdict(): Verdict {
    return (this.#cachedVerdict ??= new Computed(() => judge(this))).get();
  }
}
