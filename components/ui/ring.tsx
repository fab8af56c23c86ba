import type { ReactNode } from "react";

interface Props {
  readonly fraction: number;
  readonly className: string;
  readonly children: ReactNode;
}

/** A circle filled to `fraction`, around the figure that it stands for. */
export function Ring({ fraction, className, children }: Props) {
  const circle = { cx: 50, cy: 50, r: 45, fill: "none", strokeWidth: 8, pathLength: 1 };
  return (
    <div className={`relative grid shrink-0 place-content-center text-center ${className}`}>
      <svg aria-hidden="true" viewBox="0 0 100 100" className="absolute inset-0 -rotate-90">
        <circle {...circle} className="stroke-well" />
        {fraction > 0 && (
          <circle
            {...circle}
            strokeLinecap="round"
            strokeDasharray={`${Math.min(1, fraction)} 1`}
            className="stroke-accent transition-[stroke-dasharray] duration-500"
          />
        )}
      </svg>
      {children}
    </div>
  );
}
