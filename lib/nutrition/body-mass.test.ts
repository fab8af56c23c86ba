import { expect, test } from "vitest";
import { bmiBand, bodyMassIndex, lowestHealthyKg, shownBmi } from "./body-mass";

test.each([
  [18.49, 18.4, "below"],
  [18.5, 18.5, "healthy"],
  [24.96, 24.9, "healthy"],
  [25, 25, "above"],
  [30, 30, "wellAbove"],
])("an index of %d is shown as %d, in the band that it reads as", (bmi, shown, band) => {
  expect([shownBmi(bmi), bmiBand(bmi)]).toEqual([shown, band]);
});

test("the lowest healthy weight is healthy at every height, and little less is not", () => {
  for (let heightCm = 100; heightCm <= 250; heightCm++) {
    const bandAt = (weightKg) => bmiBand(bodyMassIndex({ heightCm, weightKg }));
    expect(bandAt(lowestHealthyKg(heightCm))).toBe("healthy");
    expect(bandAt(lowestHealthyKg(heightCm) - 0.11)).toBe("below");
  }
});
