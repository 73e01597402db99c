export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

const mediansByMeasure = (results) =>
  Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, median(results.map((result) => result[key]))]),
  );

/**
 * Runs each round, a function that resolves to `{ [measure]: sample }`, `count` times, and resolves
 * to `{ [measure]: median }` for each. They take turns, so a busy spell of the machine hits all alike.
 */
export async function sampleInTurns(rounds, count) {
  const results = rounds.map(() => []);
  for (let turn = 0; turn < count; turn++) {
    for (const [index, round] of rounds.entries()) results[index].push(await round());
  }
  return results.map(mediansByMeasure);
}
