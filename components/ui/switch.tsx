import { useId } from "react";

interface Props {
  readonly label: string;
  readonly detail?: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

/** A setting that is on or off, and takes effect at once. */
export function Switch({ label, detail, checked, onChange }: Props) {
  const id = useId();
  return (
    <label className="relative flex min-h-11 items-center gap-4">
      <span className="flex-1">
        <span id={id} className="block font-semibold">
          {label}
        </span>
        <span id={`${id}-detail`} className="block text-sm text-pretty text-muted">
          {detail}
        </span>
      </span>
      <input
        type="checkbox"
        role="switch"
        aria-labelledby={id}
        aria-describedby={`${id}-detail`}
        aria-checked={checked}
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
        className="peer absolute inset-0 z-10 size-full cursor-pointer opacity-0"
      />
      <span className="h-7 w-12 shrink-0 rounded-full bg-edge p-1 outline-offset-2 outline-accent transition before:block before:size-5 before:rounded-full before:bg-card before:transition peer-checked:bg-accent peer-checked:before:translate-x-5 peer-focus-visible:outline-2" />
    </label>
  );
}
