import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  readonly icon: LucideIcon;
  readonly role?: "alert" | "status";
  readonly children: ReactNode;
}

/** Something to be aware of, said in place and without alarm. */
export function Callout({ icon: Icon, role = "status", children }: Props) {
  return (
    <div role={role} className="flex gap-3 rounded-2xl bg-caution-wash px-4 py-3 text-sm text-ink">
      <Icon size={20} className="shrink-0 text-caution" />
      <div className="min-w-0 flex-1">{children}</div>
    </div>
  );
}
