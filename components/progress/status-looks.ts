import type { Status } from "@/lib/progress/standing";

/** Each status has a shape of its own, drawn in a 12 by 12 box, so that colour never stands alone. */
export const STATUS_LOOKS: Record<Status, { ink: string; wash: string; shape: string }> = {
  under: { ink: "text-cool", wash: "bg-cool-wash", shape: "M1.5 2.5h9L6 10z" },
  onTrack: {
    ink: "text-accent",
    wash: "bg-accent-wash",
    shape: "M6 1.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9z",
  },
  over: { ink: "text-caution", wash: "bg-caution-wash", shape: "M1.5 9.5h9L6 2z" },
  logged: { ink: "text-muted", wash: "bg-well", shape: "M2 5.5h8v1H2z" },
};
