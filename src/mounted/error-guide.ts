import type { Field } from '../engine/field.js';
import { invalidFields } from '../engine/shown-issues.js';
import { isInvisible } from '../model/nodes.js';
import type { ErrorPlaces } from './error-places.js';
import { ERRORS_ID, SUMMARY_ID } from './focus.js';
import type { Focus } from './focus.js';
import type { Page } from './page.js';
import type { Tree } from './tree.js';

/** Brings the errors of a refused form into sight, and follows the page while some are out of it. */
export class ErrorGuide {
  readonly #tree: Tree;
  readonly #page: Page;
  readonly #focus: Focus;
  readonly #places: ErrorPlaces;
  #observer: MutationObserver | undefined;
  /** The field that should have the focus and could not take it yet. */
  #awaited: Field | undefined;
  /** Where the focus waits. Once the person has moved it, it is theirs. */
  #waitingAt: unknown;

  constructor(tree: Tree, page: Page, focus: Focus, places: ErrorPlaces) {
    this.#tree = tree;
    this.#page = page;
    this.#focus = focus;
    this.#places = places;
  }

  /** Gives the first invalid field that has an input. */
  show(moveFocus: boolean): Field | undefined {
    const { open } = this.#tree.progress;
    const invalid = this.#focus.inPageOrder(
      invalidFields(this.#tree.root).filter(
        (it) => !isInvisible(it) && (it.member.step ?? open) === open,
      ),
    );
    // Backwards, because of several tabs, or `<details>` with one name, only the last stays open.
    const opened = invalid.toReversed().filter((field) => this.#focus.unfold(field)).length > 0;
    this.stop();
    if (opened) this.#page.afterCommit(() => this.#point(invalid, moveFocus));
    else this.#point(invalid, moveFocus);
    return invalid[0];
  }

  #point(invalid: readonly Field[], moveFocus: boolean): void {
    this.#places.update();
    // Errors with no place have been found only now, and are not on the page yet.
    if (moveFocus && this.#places.hasUnplaced)
      this.#page.afterCommit(() => this.#moveFocus(invalid));
    else if (moveFocus) this.#moveFocus(invalid);
    this.#follow();
  }

  #moveFocus(invalid: readonly Field[]): void {
    const focus = this.#focus;
    if (focus.part(SUMMARY_ID)) return;
    const unplaced = new Set(this.#places.unplaced);
    const placed = invalid.filter((field) => !unplaced.has(field));
    const focused = focus.first(placed);
    if (!focused && !focus.part(ERRORS_ID)) placed.some((field) => focus.messageOf(field));
    this.#awaited = focused === invalid[0] ? undefined : invalid[0];
    this.#waitingAt = this.#page.root?.activeElement;
    this.#follow();
  }

  /** An app may open a tab of its own, or unlock its fieldset, in any way and at any time. */
  #follow(): void {
    const { root } = this.#page;
    if (!root || !(this.#awaited || this.#places.hasUnplaced)) return this.stop();
    this.#observer ??= new MutationObserver(() => this.#lookAgain());
    this.#observer.observe(root, { subtree: true, childList: true, attributes: true });
  }

  #lookAgain(): void {
    const active = this.#page.root?.activeElement;
    const waits = !active || active === this.#waitingAt || active.localName === 'body';
    if (!waits || (this.#awaited && this.#focus.first([this.#awaited]))) this.#awaited = undefined;
    this.#places.update();
    this.#follow();
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#awaited = undefined;
  }
}
