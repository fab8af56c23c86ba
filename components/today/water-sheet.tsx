import { useTranslations } from "next-intl";
import { useState } from "react";
import { Link } from "@/i18n/navigation";
import {
  DRINK_ML,
  hasRoomFor,
  logWater,
  MOST_WATER_A_DAY_ML,
  VESSELS,
  type WaterDay,
} from "@/lib/diary/water";
import type { Day } from "@/lib/store/day";
import { store } from "@/lib/store/store";
import { buttonStyle } from "../ui/button-style";
import { Chip } from "../ui/chip";
import { MeasureField } from "../ui/measure-field";
import { SheetForm } from "../ui/sheet-form";
import { useDisplay } from "../ui/use-display";
import { useWording } from "../ui/use-wording";

interface Props {
  readonly day: Day;
  readonly drunk: WaterDay;
  readonly goal: number;
  readonly onClose: () => void;
}

export function WaterSheet({ day, drunk, goal, onClose }: Props) {
  const t = useTranslations("today.water");
  const wording = useWording();
  const [display] = useDisplay();
  const vessels = VESSELS[display.water];
  const [amount, setAmount] = useState<number | undefined>(vessels.glass);
  const tooMuch = amount !== undefined && !hasRoomFor(drunk, amount);

  return (
    <SheetForm
      title={t("title")}
      saveLabel={t("addTyped")}
      onSave={() => (amount ? logWater(store, day, amount) : undefined)}
      onClose={onClose}
    >
      <div className="space-y-3">
        <MeasureField
          quantity="water"
          label={t("amount")}
          bounds={DRINK_ML}
          value={amount}
          problem={tooMuch ? t("tooMuch", { most: wording.water(MOST_WATER_A_DAY_ML) }) : undefined}
          onChange={setAmount}
        />
        <div className="flex flex-wrap gap-1.5">
          {(["glass", "mug", "bottle"] as const).map((vessel) => (
            <Chip
              key={vessel}
              aria-pressed={amount === vessels[vessel]}
              onClick={() => setAmount(vessels[vessel])}
            >
              {wording.line(t(vessel), wording.water(vessels[vessel]))}
            </Chip>
          ))}
        </div>
      </div>
      <div className="flex items-center justify-between gap-3 border-t border-line pt-4">
        <p className="tabular-nums">
          {t("soFar", { amount: wording.water(drunk.millilitres), goal: wording.water(goal) })}
        </p>
        <Link href="/me/goals" className={buttonStyle({ look: "soft", className: "shrink-0" })}>
          {t("changeGoal")}
        </Link>
      </div>
    </SheetForm>
  );
}
