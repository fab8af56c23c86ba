import { BLIND_SPOTS, HABITS, scoreHabit } from "../fixtures/simulated-diaries";

// Other people than those of the unit tests.
const FIRST_SEED = 1_000_000;
const PEOPLE = 1000;

const percent = (share: number) => `${Math.round(share * 100)}%`;

console.log("| Diary | Answered | In range | Margin | Bias | Mean error | Prediction's error |");
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const [name, habit] of Object.entries({ ...HABITS, ...BLIND_SPOTS })) {
  const score = scoreHabit(habit, FIRST_SEED, PEOPLE);
  const kcal = [score.medianMargin, score.bias, score.meanError, score.predictionError];
  const cells = [name, percent(score.answered), percent(score.coverage), ...kcal.map(Math.round)];
  console.log(`| ${cells.join(" | ")} |`);
}
