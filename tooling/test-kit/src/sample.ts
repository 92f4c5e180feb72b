/** Whether this is `npm run test:all`, which sweeps whole sets and runs the other browser engines. */
export const isExhaustive: boolean = process.env.TEST_ALL === "1";

/** A linear congruential generator, with the constants of Numerical Recipes. */
function createRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** The same `count` items on every run, in their own order. */
export function seededSample<Item>(items: readonly Item[], count: number, seed = 1): Item[] {
  const random = createRandom(seed);
  const chosen: Item[] = [];
  items.forEach((item, index) => {
    if (random() * (items.length - index) < count - chosen.length) chosen.push(item);
  });
  return chosen;
}

/** A seeded sample under `npm test`, and everything under `npm run test:all`. */
export function sample<Item>(items: readonly Item[], count: number): Item[] {
  return isExhaustive ? [...items] : seededSample(items, count);
}
