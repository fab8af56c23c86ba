import { useLiveQuery } from "dexie-react-hooks";
import { useTranslations } from "next-intl";
import type { CSSProperties } from "react";
import { lessonsInForce } from "@/lib/learning/lessons";
import { subjectsOf } from "@/lib/learning/subjects";
import type { MealPlate } from "@/lib/store/kinds/meal";
import { store } from "@/lib/store/store";
import { PLATE_WIDTH_CM } from "@/lib/vision/scale";
import { PlateSwatch } from "../meal/plate-swatch";
import { Chip } from "../ui/chip";
import { MeasureField } from "../ui/measure-field";
import { useWording } from "../ui/use-wording";
import { endFieldOnEnter } from "./end-field-on-enter";

const BOUNDS = { min: PLATE_WIDTH_CM.least, max: PLATE_WIDTH_CM.most };

/** For those with no ruler to hand. */
const USUAL_CM = {
  plate: { small: 20, medium: 26, large: 30 },
  bowl: { small: 12, medium: 16, large: 21 },
} as const;
const SIZES = ["small", "medium", "large"] as const;

interface Props {
  readonly plate: MealPlate;
  readonly onChange: (widthCm: number) => void;
}

export function PlateSizePicker({ plate, onChange }: Props) {
  const t = useTranslations("editor.plate");
  const wording = useWording();
  const known = useLiveQuery(async () => subjectsOf(await lessonsInForce(store), "plate"), []);
  const filled = (plate.widthCm - BOUNDS.min) / (BOUNDS.max - BOUNDS.min);
  const choice = (widthCm: number) => ({
    "aria-pressed": plate.widthFrom !== "common" && plate.widthCm === widthCm,
    onClick: () => onChange(widthCm),
  });

  return (
    <div className="space-y-3 px-4 pb-4">
      <div className="flex items-start gap-4">
        <input
          type="range"
          aria-label={t("slider")}
          aria-valuetext={wording.length(plate.widthCm)}
          {...BOUNDS}
          step={0.5}
          value={plate.widthCm}
          onChange={(event) => onChange(event.currentTarget.valueAsNumber)}
          className="slider mt-0.5 min-w-0"
          style={{ "--filled": `${filled * 100}%` } as CSSProperties}
        />
        <MeasureField
          quantity="length"
          label={t("width")}
          hideLabel
          className="w-28 shrink-0 has-aria-invalid:w-44"
          enterKeyHint="done"
          value={plate.widthCm}
          bounds={BOUNDS}
          onChange={(widthCm) => widthCm !== undefined && onChange(widthCm)}
          onKeyDown={endFieldOnEnter}
        />
      </div>
      <div className="flex flex-wrap gap-1.5">
        {known?.map(([own]) => (
          <Chip key={own.id} {...choice(own.widthCm)}>
            <PlateSwatch look={own.look} className="size-6" />
            {t(`${own.kind}.remembered`, { width: wording.length(own.widthCm) })}
          </Chip>
        ))}
        {SIZES.map((size) => {
          const widthCm = USUAL_CM[plate.kind][size];
          return (
            !known?.some(([own]) => own.widthCm === widthCm) && (
              <Chip key={size} {...choice(widthCm)}>
                {t(`sizes.${size}`)}{" "}
                <span className="font-normal whitespace-nowrap text-muted">
                  {wording.length(widthCm)}
                </span>
              </Chip>
            )
          );
        })}
      </div>
      <p className="text-sm text-muted">{t("help")}</p>
    </div>
  );
}
