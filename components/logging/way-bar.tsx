import { useTranslations } from "next-intl";
import { WAY_ICONS, type Way } from "./ways";

interface Props {
  readonly ways: readonly Way[];
  readonly current?: Way;
  /** How many foods are ticked in the search. */
  readonly ticked?: number;
  readonly disabled?: boolean;
  readonly onChoose: (way: Way) => void;
}

export function WayBar({ ways, current, ticked = 0, disabled, onChoose }: Props) {
  const t = useTranslations("logging");
  return (
    <fieldset
      aria-label={t("waysLabel")}
      disabled={disabled}
      className="flex min-w-0 rounded-[1.25rem] bg-well p-1"
    >
      {ways.map((way) => {
        const Icon = WAY_ICONS[way];
        return (
          <button
            key={way}
            type="button"
            aria-pressed={current && way === current}
            onClick={() => onChoose(way)}
            className="relative flex min-h-13 min-w-11 flex-auto flex-col items-center justify-center gap-1 rounded-2xl px-0.5 text-xs leading-none font-medium whitespace-nowrap transition hover:bg-line disabled:opacity-40 aria-pressed:bg-card aria-pressed:font-bold aria-pressed:text-accent aria-pressed:shadow-card"
          >
            <Icon size={20} />
            {t(`ways.${way}`)}
            {way === "search" && ticked > 0 && (
              <span className="absolute top-0.5 right-1 grid h-4.5 min-w-4.5 place-items-center rounded-full bg-accent px-1 font-bold text-on-accent">
                {ticked}
              </span>
            )}
          </button>
        );
      })}
    </fieldset>
  );
}
