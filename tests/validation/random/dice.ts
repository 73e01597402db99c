/** Random choices that are the same for the same seed. */
export function diceFor(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  function below(limit: number) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  }
  return {
    below,
    chance: (percent: number) => below(100) < percent,
    pick: <T>(list: readonly T[]) => list[below(list.length)],
    shuffle: <T>(list: readonly T[]) =>
      list.reduce<T[]>((done, item) => done.toSpliced(below(done.length + 1), 0, item), []),
  };
}
