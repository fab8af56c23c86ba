import { Plus } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import type { Day } from "@/lib/store/day";
import { Button } from "../ui/button";

const WeightSheet = dynamic(() => import("../weight/weight-sheet").then((m) => m.WeightSheet), {
  ssr: false,
});

interface Props {
  readonly day: Day;
  readonly label: string;
  /** Without any, the button is a round plus. */
  readonly children?: ReactNode;
}

export function WeighInButton({ day, label, children }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        look="soft"
        size={children ? "regular" : "icon"}
        icon={Plus}
        aria-label={label}
        onClick={() => setOpen(true)}
      >
        {children}
      </Button>
      {open && <WeightSheet day={day} onClose={() => setOpen(false)} />}
    </>
  );
}
