import { differs, mergeDefaults } from '../engine/defaults.js';
import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Editor } from './editor.js';
import type { Tree } from './tree.js';

/** Follows the `defaultValues` that an app gives, to the handle or to the form. */
export class Defaults {
  readonly #tree: Tree;
  readonly #editor: Editor;
  #own: unknown;
  #overriding: unknown;
  /** The input that the definition and `defaultValues` ask for. */
  #declared: Data;

  constructor(tree: Tree, editor: Editor, values: unknown) {
    this.#tree = tree;
    this.#editor = editor;
    this.#own = values;
    this.#declared = editor.defaults;
  }

  /** Takes the defaults that came with the definition. */
  declare(values: unknown, newDefinition: boolean): void {
    if (values === this.#own && !newDefinition) return;
    this.#own = values;
    this.#apply();
  }

  /** Takes the `defaultValues` of a form that was given a handle. They win over the handle's. */
  override(values: unknown): void {
    if (values === this.#overriding) return;
    this.#overriding = values;
    this.#apply();
  }

  /** Fills the untouched fields from new defaults, and leaves the edited ones alone. */
  #apply(): void {
    const [tree, editor] = [this.#tree, this.#editor];
    const declared = tree.inputFor(this.#overriding ?? this.#own);
    if (equal(declared, this.#declared)) return;
    this.#declared = declared;
    editor.inputs.pullAll();
    editor.rebase(declared, mergeDefaults(tree.state, tree.root.plan, editor.defaults, declared));
  }

  /** Returns to the defaults, or to new ones. */
  restore(values: unknown, sent?: Data): void {
    const [tree, editor] = [this.#tree, this.#editor];
    const defaults = values === undefined ? editor.defaults : tree.inputFor(values);
    editor.inputs.pullAll();
    const edited = sent && differs(tree.state, tree.root.plan, sent);
    editor.rebase(
      defaults,
      edited ? mergeDefaults(tree.state, tree.root.plan, sent, defaults) : defaults,
    );
  }
}
