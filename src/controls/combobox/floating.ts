import { listen } from '../../mounted/dom.js';

const TALLEST = 320;
const GAP = 2;

/** Puts the menu below its input, or above it where only that has the room. */
function position(menu: HTMLElement, input: HTMLElement, view: Window): void {
  const { style } = menu;
  const { top, bottom, left, width } = input.getBoundingClientRect();
  const below = view.innerHeight - bottom;
  style.inset = 'auto';
  style.width = `${width}px`;
  style.maxHeight = `${Math.min(TALLEST, Math.max(top, below) - 2 * GAP)}px`;
  const { offsetWidth, offsetHeight } = menu;
  style.top = `${offsetHeight + GAP > below ? top - offsetHeight - GAP : bottom + GAP}px`;
  style.left = `${Math.max(0, Math.min(left, view.innerWidth - offsetWidth))}px`;
}

/**
 * Keeps a menu by its input, in the top layer, where no modal or scroller clips it. Escape closes
 * it. Returns the function that stops both.
 */
export function floatBy(menu: HTMLElement, input: HTMLElement, close: () => void): () => void {
  const view = input.ownerDocument.defaultView as Window;
  const follow = (): void => position(menu, input, view);
  if (!menu.popover) {
    menu.popover = 'manual';
    menu.showPopover?.();
  }
  view.addEventListener('resize', follow);
  follow();
  const stops = [
    listen(input.getRootNode(), 'scroll', follow, true),
    () => view.removeEventListener('resize', follow),
    // On the input itself, because a modal's own listener runs before any of React's.
    listen(input, 'keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      if (event.isComposing) return;
      event.preventDefault();
      close();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
