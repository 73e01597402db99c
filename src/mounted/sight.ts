/** Whether an element is drawn. Where a browser cannot tell, only `hidden` hides it. */
export function isDrawn(element: Element): boolean {
  const { checkVisibility, closest } = Element.prototype;
  return (
    checkVisibility?.call(element, { visibilityProperty: true }) ??
    !closest.call(element, '[hidden]')
  );
}

/** Whether an element lies in the window with nothing over it, such as a fixed navbar. */
function isClear(element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const root = element.getRootNode() as Document;
  return [top + 1, bottom - 1].every((y) => {
    const hit = root.elementFromPoint((left + right) / 2, y);
    return hit && (hit.contains(element) || element.parentElement?.contains(hit));
  });
}

const CENTRED = { block: 'center', behavior: 'instant' } as const;

/** Scrolls unless all is clear: the target, the caption above it and the message below. */
export function scrollClear(target: Element, caption: Element, message: Element = target): void {
  // A simulated page has no layout.
  if (!target.scrollIntoView || !(target.getRootNode() as Partial<Document>).elementFromPoint)
    return;
  // Stops a smooth scroll that is under way, as after a Tab to the button.
  scrollBy({ top: 0, behavior: 'instant' });
  if ([caption, target, message].every(isClear)) return;
  caption.scrollIntoView(CENTRED);
  // The chosen item of a long list may be far below its caption.
  if (target.getBoundingClientRect().top > innerHeight) target.scrollIntoView(CENTRED);
}
