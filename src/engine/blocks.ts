import { Computed } from './signals.js';

/** About the square root of the longest forms, so neither a block nor the list of them is long. */
const BLOCK_SIZE = 32;

/** Derives something from a long list piece by piece, so that a change has one piece read again. */
export function inBlocks<Item, T>(
  items: readonly Item[],
  read: (block: Item[]) => T,
  same?: (a: unknown, b: unknown) => boolean,
): Computed<T>[] {
  const blocks: Computed<T>[] = [];
  for (let at = 0; at < items.length; at += BLOCK_SIZE) {
    const block = items.slice(at, at + BLOCK_SIZE);
    blocks.push(new Computed(() => read(block), same));
  }
  return blocks;
}
