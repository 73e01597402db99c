// While its heap still grows, a page takes up to twice as long, whatever the library. With a large
// form that lasts from 5 to over 20 rounds, and all the pages have to be past it to be compared.
const WARM_UP = { minRounds: 25, maxRounds: 25 };
const SAMPLING = { minRounds: 15, maxRounds: 31, budgetMs: 1500 };

// A page that has waited for seconds runs several times slower, so a slow round takes no turns with
// the others. It also runs only a few times, to keep the benchmark short.
const SLOW_ROUND_MS = 700;
const SLOW_ROUNDS = 3;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Whoever is furthest from done goes next, so a busy spell of the machine hits all alike. */
async function takeTurns(rounds, { minRounds, maxRounds, budgetMs = Infinity }) {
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

/** Resolves to the results of a slow round, or to nothing as soon as it proves quick. */
async function sampleIfSlow(round) {
  const results = [];
  while (results.length < SLOW_ROUNDS) {
    const start = performance.now();
    results.push(await round());
    if (performance.now() - start < SLOW_ROUND_MS) return undefined;
  }
  return results;
}

const mediansByMeasure = (results) =>
  Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, median(results.flatMap((result) => result[key]))]),
  );

/**
 * Repeats each round, a function that resolves to `{ [measure]: sample | samples }`, and resolves
 * to `{ [measure]: median }` for each.
 */
export async function sampleMedians(rounds) {
  const results = new Map();
  for (const round of rounds) results.set(round, await sampleIfSlow(round));
  const quick = rounds.filter((round) => !results.get(round));
  await warmUp(quick);
  (await repeatRounds(quick)).forEach((samples, index) => results.set(quick[index], samples));
  return rounds.map((round) => mediansByMeasure(results.get(round)));
}
