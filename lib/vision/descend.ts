/**
 * Finds low ground for `cost` by Hooke and Jeeves's pattern search: a step along each axis, and then
 * onward in the direction that those steps took. It needs no gradient.
 */
export function descend(
  cost: (values: readonly number[]) => number,
  start: readonly number[],
  firstSteps: readonly number[],
  rounds: number,
): { values: number[]; cost: number } {
  let best = { values: [...start], cost: cost(start) };
  const improves = (move: (axis: number) => number) => {
    const values = best.values.map((value, axis) => value + move(axis));
    const tried = cost(values);
    if (!(tried < best.cost)) return false;
    best = { values, cost: tried };
    return true;
  };

  let steps = firstSteps;
  for (let round = 0; round < rounds; round++) {
    const before = best.values;
    steps = steps.map((step, axis) => {
      const taken = [step, -step].find((by) => improves((other) => (other === axis ? by : 0)));
      return taken === undefined ? step * 0.5 : taken * 1.4;
    });
    while (improves((axis) => (best.values[axis] ?? 0) - (before[axis] ?? 0)));
  }
  return best;
}
