/** The World Health Organization's bands for adults, each from its lowest index. */
export const BMI_FROM = { healthy: 18.5, above: 25, wellAbove: 30 } as const;

export type BmiBand = "below" | keyof typeof BMI_FROM;

export function bodyMassIndex({ weightKg, heightCm }: { weightKg: number; heightCm: number }) {
  return weightKg / (heightCm / 100) ** 2;
}

/** The index as it is shown. Cut, not rounded, so that 24.96 never reads "25.0, healthy". */
export function shownBmi(bmi: number): number {
  return Math.floor(bmi * 10 + 1e-9) / 10;
}

export function bmiBand(bmi: number): BmiBand {
  const shown = shownBmi(bmi);
  if (shown >= BMI_FROM.wellAbove) return "wellAbove";
  if (shown >= BMI_FROM.above) return "above";
  return shown >= BMI_FROM.healthy ? "healthy" : "below";
}

/** Rounded up to 100 g. */
export function lowestHealthyKg(heightCm: number): number {
  return Math.ceil(BMI_FROM.healthy * (heightCm / 100) ** 2 * 10) / 10;
}
