import { useTranslations } from "next-intl";
import { MACROS } from "@/lib/nutrition/macro-goals";
import { NUTRIENTS } from "@/lib/nutrition/nutrients";
import type { Person } from "@/lib/nutrition/person";
import { referenceIntakes } from "@/lib/nutrition/reference-intakes";
import { SectionCard } from "../ui/section-card";
import { useWording } from "../ui/use-wording";

// The macros have goals of their own.
const LISTED = NUTRIENTS.filter((nutrient) => !MACROS.some((macro) => macro === nutrient));

export function IntakesCard({ person }: { readonly person: Person | undefined }) {
  const t = useTranslations("goals.intakes");
  const nameOf = useTranslations("foods.nutrients");
  const wording = useWording();
  const intakes = referenceIntakes(person);
  return (
    <SectionCard title={t("title")}>
      <p className="text-sm text-pretty text-muted">{t(person ? "forYou" : "forAnyone")}</p>
      <table className="mt-3 w-full text-right text-sm tabular-nums">
        <thead className="text-muted">
          <tr className="*:py-2 *:font-medium">
            <th className="text-left">{t("nutrient")}</th>
            <th className="px-2">{t("target")}</th>
            <th>{t("limit")}</th>
          </tr>
        </thead>
        <tbody>
          {LISTED.map((nutrient) => {
            const intake = intakes[nutrient];
            if (!intake) return null;
            const limit = intake.limit ?? intake.formLimit?.amount;
            return (
              <tr key={nutrient} className="border-t border-line align-top *:py-2.5">
                <th scope="row" className="text-left font-medium">
                  {nameOf(nutrient)}
                </th>
                <td className="px-2 font-semibold">{wording.nutrient(nutrient, intake.target)}</td>
                <td className="text-muted">
                  {limit ? wording.nutrient(nutrient, limit) : t("noLimit")}
                  {intake.formLimit && (
                    <span className="block text-xs">{t(`forms.${intake.formLimit.form}`)}</span>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </SectionCard>
  );
}
