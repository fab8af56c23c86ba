import { extentOf, type Grid } from "./grid";
import type { Memory, PlateLook } from "./memory";
import type { Plate } from "./plate";
import type { SeenPlate } from "./reading";

/** What gives the photo its real size. */
export interface Scale {
  readonly plate: SeenPlate;
  /** The table that the whole photo would cover if it faced the camera, in square centimetres. */
  readonly photoCm2: number;
  readonly squash: number;
  /** From 0 to 1: how much of the rim was seen. */
  readonly sureness: number;
}

const COMMON_WIDTH_CM = {
  plate: { round: 25, square: 24 },
  bowl: { round: 16, square: 14 },
} as const;

/** Sizes that a plate can be corrected to: from an espresso cup to a serving platter. */
export const PLATE_WIDTH_CM = { least: 5, most: 60 } as const;

/** Light changes a plate's brightness far more than its tint. */
function looksLike(a: PlateLook, b: PlateLook): boolean {
  const brightness = ({ colour }: PlateLook) => colour[0] + colour[1] + colour[2] + 30;
  const tint = (look: PlateLook) => look.colour.map((level) => (level + 10) / brightness(look));
  const tintB = tint(b);
  const tintGap = Math.hypot(...tint(a).map((share, index) => share - (tintB[index] ?? 0)));
  return (
    a.shape === b.shape &&
    tintGap < 0.06 &&
    Math.abs(Math.log(brightness(a) / brightness(b))) < 0.55
  );
}

export function scaleOf(
  plate: Plate,
  kind: SeenPlate["kind"],
  food: Grid,
  aspect: number,
  memory: Memory,
): Scale {
  const known = memory.plates?.find((own) => own.kind === kind && looksLike(own.look, plate.look));
  const widthCm = known?.widthCm ?? COMMON_WIDTH_CM[kind][plate.look.shape];
  const photoCm = widthCm / plate.span;
  const extent = extentOf(food);
  return {
    plate: {
      kind,
      look: plate.look,
      outline: plate.outline,
      tilt: Math.round((Math.acos(plate.squash) * 180) / Math.PI),
      widthCm,
      plateId: known?.id,
      meal: {
        widthCm: extent.width * photoCm,
        heightCm: (extent.height * photoCm) / aspect / plate.squash,
      },
    },
    photoCm2: photoCm ** 2 / aspect,
    squash: plate.squash,
    sureness: plate.sureness,
  };
}
