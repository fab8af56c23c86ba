import { useTranslations } from "next-intl";
import { ENERGY_UNITS, SYSTEMS, unitFor } from "@/lib/nutrition/measures";
import { SectionCard } from "../ui/section-card";
import { Segmented } from "../ui/segmented";
import { Switch } from "../ui/switch";
import { useDisplay } from "../ui/use-display";

const MEASURED = ["food", "body", "water"] as const;

export function UnitsCard() {
  const t = useTranslations("settings.units");
  const unitName = useTranslations("common.units");
  const [display, change] = useDisplay();
  return (
    <SectionCard title={t("title")}>
      <div className="space-y-4">
        {MEASURED.map((quantity) => (
          <Segmented
            key={quantity}
            label={t(quantity)}
            options={SYSTEMS}
            nameOf={(system) =>
              t("option", {
                system: t(system),
                unit: unitName(unitFor(quantity, { ...display, [quantity]: system })),
              })
            }
            value={display[quantity]}
            onChange={(system) => change({ [quantity]: system })}
          />
        ))}
        <Segmented
          label={t("energy")}
          options={ENERGY_UNITS}
          nameOf={(unit) => unitName(unit)}
          value={display.energy}
          onChange={(energy) => change({ energy })}
        />
        <Switch
          label={t("hide")}
          detail={t("hideDetail")}
          checked={display.hideEnergy}
          onChange={(hideEnergy) => change({ hideEnergy })}
        />
      </div>
    </SectionCard>
  );
}
