/** No two paths give the same id, and a single underscore stays free for suffixes like `_error`. */
export function idOf(prefix: string | undefined, path: string): string {
  return `${prefix}-${path.replace(/[_.]/g, (mark) => (mark === '.' ? '_-' : '__'))}`;
}

/** Works in a shadow root too. A field may be named like any member of the form element. */
export function elementById(form: Node | null | undefined, id: string): HTMLElement | undefined {
  const root = form && (Node.prototype.getRootNode.call(form) as Document);
  return root?.getElementById?.(id) ?? undefined;
}
