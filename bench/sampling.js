const WARM_UP = { minRounds: 1, maxRounds: 20, budgetMs: 500 };
const SAMPLING = { minRounds: 3, maxRounds: 41, budgetMs: 2000 };

/** A page that has waited for seconds runs several times slower, so none waits for a longer round. */
const LONGEST_SHARED_ROUND_MS = 750;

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

  while (players.some((player) => progress(player) < 1)) {
    const next = players.reduce((a, b) => (progress(b) < progress(a) ? b : a));
    const start = performance.now();
    next.results.push(await next.round());
    next.spentMs += performance.now() - start;
  }
  return players.map(({ results }) => results);
}

export const warmUp = (rounds) => takeTurns(rounds, WARM_UP);
export const repeatRounds = (rounds) => takeTurns(rounds, SAMPLING);

const mediansByMeasure = (results) =>
  Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, median(results.flatMap((result) => result[key]))]),
  );

/**
 * Repeats each round, a function that resolves to `{ [measure]: sample | samples }`, and resolves
 * to `{ [measure]: median }` for each.
 */
export async function sampleMedians(rounds) {
  const quick = [];
  const results = new Map();
  for (const round of rounds) {
    const start = performance.now();
    await round();
    if (performance.now() - start <= LONGEST_SHARED_ROUND_MS) quick.push(round);
    else results.set(round, (await repeatRounds([round]))[0]);
  }
  await warmUp(quick);
  (await repeatRounds(quick)).forEach((samples, index) => results.set(quick[index], samples));
  return rounds.map((round) => mediansByMeasure(results.get(round)));
}
