import { Crosshair, LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import { type KeyboardEvent, type MouseEvent, useId, useState } from "react";
import type { Point } from "@/lib/vision/reading";
import { clamp } from "@/lib/vision/vectors";

const STEP = 0.05;
const MOVES: Record<string, Point> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

const MARK =
  "absolute grid size-9 -translate-1/2 place-items-center rounded-full bg-card shadow-float";
const placed = ([x, y]: Point) => ({ left: `${x * 100}%`, top: `${y * 100}%` });

interface Props {
  /** The spot that is being named, or asked about. */
  readonly marked: Point | undefined;
  readonly busy: boolean;
  readonly onPick: (point: Point) => void;
}

/** Covers the photo. A finger picks a spot directly; the keyboard steers a crosshair to it. */
export function SpotPicker({ marked, busy, onPick }: Props) {
  const t = useTranslations("editor.spot");
  const helpId = useId();
  const [aim, setAim] = useState<Point>([0.5, 0.5]);

  function steer(event: KeyboardEvent) {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const along = (axis: 0 | 1) => clamp(aim[axis] + move[axis], STEP, 1 - STEP);
    setAim([along(0), along(1)]);
  }

  function pick({ detail, clientX, clientY, currentTarget }: MouseEvent) {
    // A click that came from the keyboard has no count, and no place.
    if (detail === 0) return onPick(aim);
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    onPick([(clientX - left) / width, (clientY - top) / height]);
  }

  return (
    <button
      type="button"
      aria-label={t("pick")}
      aria-describedby={helpId}
      onKeyDown={steer}
      onClick={pick}
      className="group absolute inset-0 size-full cursor-crosshair! -outline-offset-4"
    >
      <span
        id={helpId}
        className="invisible absolute inset-x-3 bottom-3 mx-auto w-fit rounded-2xl bg-card px-3 py-1.5 text-sm group-focus-visible:visible"
      >
        {t("keys")}
      </span>
      <span style={placed(aim)} className={`${MARK} invisible z-20 group-focus-visible:visible`}>
        <Crosshair size={22} />
      </span>
      {marked && (
        <span style={placed(marked)} className={`${MARK} z-20 text-accent`}>
          {busy ? <LoaderCircle size={22} className="animate-spin" /> : <Crosshair size={22} />}
        </span>
      )}
    </button>
  );
}
