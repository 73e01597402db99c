const WARM_UP = { minRounds: 1, maxRounds: 20, budgetMs: 700 };
const SAMPLING = { minRounds: 3, maxRounds: 41, budgetMs: 3000 };

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Whoever is furthest from done goes next, so a busy spell of the machine hits all alike. */
async function takeTurns(rounds, { minRounds, maxRounds, budgetMs }) {
  const players = rounds.map((round) => ({ round, results: [], spentMs: 0 }));
  const progress = ({ results, spentMs }) =>
    Math.min(results.length / minRounds, Math.max(results.length / maxRounds, spentMs / budgetMs));

  for (;;) {
    const next = players.reduce((a, b) => (progress(b) < progress(a) ? b : a));
    if (progress(next) >= 1) return players.map(({ results }) => results);
    const start = performance.now();
    next.results.push(await next.round());
    next.spentMs += performance.now() - start;
  }
}

export const warmUp = (rounds) => takeTurns(rounds, WARM_UP);
export const repeatRounds = (rounds) => takeTurns(rounds, SAMPLING);

/**
 * Repeats each round, a function that resolves to `{ [measure]: sample | samples }`, and resolves
 * to `{ [measure]: median }` for each.
 */
export async function sampleMedians(rounds) {
  await warmUp(rounds);
  return (await repeatRounds(rounds)).map((results) =>
    Object.fromEntries(
      Object.keys(results[0]).map((key) => [key, median(results.flatMap((result) => result[key]))]),
    ),
  );
}
