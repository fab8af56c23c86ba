import { useFormatter, useTranslations } from "next-intl";
import { BMI_FROM, bmiBand, bodyMassIndex, shownBmi } from "@/lib/nutrition/body-mass";
import { ADULT_AGE, isPregnant } from "@/lib/nutrition/person";
import type { Body } from "@/lib/nutrition/predicted-expenditure";
import { FigureTiles } from "../ui/figure-tiles";
import { useWording } from "../ui/use-wording";

export function BodyFigures({ body }: { readonly body: Body }) {
  const t = useTranslations();
  const format = useFormatter();
  const wording = useWording();
  const bmi = bodyMassIndex(body);
  const hasBands = body.ageYears >= ADULT_AGE && !isPregnant(body);
  const range = { from: BMI_FROM.healthy, to: BMI_FROM.above };
  return (
    <div className="space-y-2">
      <FigureTiles
        figures={[
          [t("profile.height"), wording.height(body.heightCm)],
          [t("profile.weight"), wording.bodyWeight(body.weightKg)],
          [t("me.bmi.name"), format.number(shownBmi(bmi), { minimumFractionDigits: 1 })],
        ]}
      />
      <p className="text-sm text-pretty text-muted">
        {hasBands ? t(`me.bmi.${bmiBand(bmi)}`, range) : t("me.bmi.noBands")}
      </p>
    </div>
  );
}
