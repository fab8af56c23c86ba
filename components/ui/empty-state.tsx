import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly heading?: "h1" | "h2" | "h3";
  readonly text: string;
  /** The ways forward. */
  readonly children?: ReactNode;
}

/** Stands where content is missing or has failed, and says what to do next. */
export function EmptyState({ icon: Icon, title, heading: Heading = "h2", text, children }: Props) {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-5 py-8 text-center">
      <span className="mb-4 grid size-14 place-items-center rounded-2xl bg-accent-wash text-accent">
        <Icon size={26} />
      </span>
      <Heading className="max-w-full text-lg font-bold tracking-tight wrap-break-word">
        {title}
      </Heading>
      <p className="mt-1 text-pretty text-muted">{text}</p>
      {children && <div className="mt-5 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}
