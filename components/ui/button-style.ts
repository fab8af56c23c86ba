const LOOKS = {
  primary: "bg-accent text-on-accent hover:brightness-110",
  soft: "bg-accent-wash text-accent hover:brightness-97",
  neutral: "bg-well text-ink hover:bg-line",
  quiet: "text-muted hover:bg-well hover:text-ink",
} as const;

const SIZES = {
  regular: "min-h-11 px-4 py-2 text-[0.9375rem]",
  large: "min-h-13 px-7 py-2 text-base",
  icon: "size-11 shrink-0",
} as const;

export interface ButtonStyle {
  readonly look?: keyof typeof LOOKS;
  readonly size?: keyof typeof SIZES;
  readonly className?: string;
}

/** The classes of a button, for links that should look like one. */
export function buttonStyle({ look = "neutral", size = "regular", className = "" }: ButtonStyle) {
  return [
    "inline-flex items-center justify-center gap-2 rounded-full font-semibold leading-tight",
    "transition select-none active:scale-[0.97] disabled:pointer-events-none disabled:opacity-40",
    "[&>svg]:shrink-0",
    LOOKS[look],
    SIZES[size],
    className,
  ].join(" ");
}
