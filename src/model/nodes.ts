import type { ReactNode } from 'react';
import type { ContainerProps, LayoutProps } from '../drawing/place.js';
import type { NodeState, Rows } from '../engine/node-state.js';
import type { Text } from '../i18n/text.js';
import type { lendReact } from './borrowed-react.js';
import type { ControlNode } from './control-node.js';
import { own } from './data.js';
import type { ButtonOptions, RepeatOptions } from './options.js';
import type { Placed, Position } from './plan.js';
import type { ConditionSpec } from './rule.js';

// A node brings along the code that only its kind needs, so that other forms do not bundle it.

export interface ButtonNode {
  type: 'button';
  /** The `type` of its element. */
  kind: 'submit' | 'button' | 'reset';
  submits: boolean;
  name: string;
  label: Text;
  options: ButtonOptions & { validate?: boolean | readonly string[] };
}

/** Gathers the values inside into an object. */
export interface NestedNode {
  type: 'nested';
  name: string;
  nodes: readonly Node[];
  view(props: ContainerProps): ReactNode;
}

/** Gathers the values inside into rows. */
export interface RepeatNode {
  type: 'repeat';
  name: string;
  label: Text;
  options: RepeatOptions;
  nodes: readonly Node[];
  view(props: ContainerProps): ReactNode;
  rows: Rows;
  /** For a schema's array of plain values: the one field of a row. The row's path leads to it. */
  valueKey?: string;
  /** Two rows that have the same began as one stored row. Unlike a key, it may change with that row. */
  originOf?(row: NodeState): string | undefined;
  defaultRows?: readonly unknown[];
  messages?: { min?: Text; max?: Text };
}

/** A node with no name, which arranges others. Each kind extends this with what its view reads. */
export interface LayoutNode {
  type: 'layout';
  /** The name of the function that made it. */
  kind: string;
  nodes: readonly Node[];
  view(props: LayoutProps): ReactNode;
  /** It draws no element, and shows its `nodes` while this holds and `otherwise` while not. */
  condition?: ConditionSpec;
  otherwise?: readonly Node[];
  /** It is something to see even with no field inside. */
  isContent?: boolean;
  /** It holds buttons that share a line. */
  isButtonLine?: boolean;
  /** Compiles it, if it does more at its place than hold its children. */
  place?(key: string, position: Position): Placed;
  /** Takes nodes that follow it out of its compiled siblings. */
  adopt?(placed: Placed, siblings: Placed[]): void;
}

/** A node with a name, and so with a path. */
export type NamedNode = ControlNode | ButtonNode | NestedNode | RepeatNode;

export type Node = (NamedNode | LayoutNode) & {
  /** That of the copy of the package which made the node, and whose views need React too. */
  lendReact?: typeof lendReact;
};

export function isButton(value: unknown): value is ButtonNode {
  return own(value, 'type') === 'button' && !!own(value, 'kind');
}

export function isInvisible({ node }: { node: Node }): boolean {
  return node.type === 'control' && !!node.invisible;
}
