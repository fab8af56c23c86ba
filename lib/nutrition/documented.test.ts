import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BMI_FROM } from "./body-mass";
import * as goal from "./calorie-goal";
import { LEAST_FULL_DAY_KCAL } from "./fully-logged";
import { ENERGY_SHARES } from "./macro-goals";
import { EXPENDITURE_DAYS, NEEDED, WIDEST_MARGIN_KCAL } from "./measured-expenditure";

const manual = readFileSync(new URL("../../docs/goals.md", import.meta.url), "utf8");
const figure = (value) => value.toLocaleString("en");
const row = (cells) => `| ${cells.join(" | ")} |`;

test.each([
  `${figure(goal.KCAL_PER_KG)} kcal a kilogram`,
  row(["Lose", ...Object.values(goal.KG_A_WEEK.lose).map(Math.abs)]),
  row(["Gain", ...Object.values(goal.KG_A_WEEK.gain)]),
  ...Object.values(ENERGY_SHARES).map((shares) =>
    row(Object.values(shares).map((share) => `${Math.round(share * 100)}%`)),
  ),
  `${figure(goal.FLOOR_KCAL.female)} kcal (female`,
  `${figure(goal.FLOOR_KCAL.male)} (male)`,
  `${figure(goal.FLOOR_KCAL.other)} (other)`,
  `${figure(goal.BREASTFEEDING_FLOOR_KCAL)} (breastfeeding)`,
  `at most ${goal.STEEPEST_DEFICIT * 100}% off`,
  `BMI below ${BMI_FROM.healthy}`,
  `Over the last ${EXPENDITURE_DAYS} days`,
  `${NEEDED.weighIns} weigh-ins and`,
  `${NEEDED.fullDays} whole days`,
  `Under ${LEAST_FULL_DAY_KCAL} kcal`,
  `within ±${WIDEST_MARGIN_KCAL.good} kcal, fairly sure within ±${WIDEST_MARGIN_KCAL.fair}`,
])("the manual gives the code's constant: %s", (phrase) => {
  expect(manual.replace(/[ \n]+/g, " ")).toContain(phrase);
});
