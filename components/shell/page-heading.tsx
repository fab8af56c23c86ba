import type { ReactNode } from "react";

/** A page's title, with its actions beside it. */
export function PageHeading({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <header className="flex min-h-11 items-center gap-1 pl-1">
      <h1 className="min-w-0 flex-1 text-3xl font-bold tracking-tight lg:text-4xl">{title}</h1>
      {children}
    </header>
  );
}
