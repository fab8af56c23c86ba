/**
 * Finds low ground for `cost` by trying a step along each axis, growing the steps that help and
 * shrinking those that do not. It needs no gradient, so the cost may clip its outliers.
 */
export function descend(
  cost: (values: readonly number[]) => number,
  start: readonly number[],
  firstSteps: readonly number[],
  rounds: number,
): { values: number[]; cost: number } {
  let best = { values: [...start], cost: cost(start) };
  const steps = [...firstSteps];
  for (let round = 0; round < rounds; round++) {
    steps.forEach((step, axis) => {
      for (const move of [step, -step]) {
        const values = best.values.map((value, index) => (index === axis ? value + move : value));
        const tried = cost(values);
        if (tried < best.cost) {
          best = { values, cost: tried };
          steps[axis] = move * 1.4;
          return;
        }
      }
      steps[axis] = step * 0.5;
    });
  }
  return best;
}
