import { Check, type LucideIcon } from "lucide-react";
import { useId } from "react";

interface Props<Value extends string> {
  readonly label: string;
  readonly options: readonly Value[];
  readonly describe: (option: Value) => { name: string; detail: string; icon: LucideIcon };
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A choice among options that each need a line of explanation. */
export function ChoiceList<Value extends string>(props: Props<Value>) {
  const { label, options, describe, value, onChange } = props;
  const group = useId();
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-sm font-semibold">{label}</legend>
      {options.map((option) => {
        const { name, detail, icon: Icon } = describe(option);
        return (
          <label
            key={option}
            className="relative flex items-center gap-3.5 rounded-2xl border border-line bg-card px-4 py-3 outline-offset-2 outline-accent transition has-checked:border-accent has-checked:bg-accent-wash has-focus-visible:outline-2"
          >
            <input
              type="radio"
              name={group}
              checked={option === value}
              onChange={() => onChange(option)}
              className="peer absolute inset-0 size-full cursor-pointer opacity-0"
            />
            <Icon size={22} className="shrink-0 text-muted peer-checked:text-accent" />
            <span className="flex-1">
              <span className="block font-semibold">{name}</span>
              <span className="block text-sm text-muted">{detail}</span>
            </span>
            <Check size={20} className="invisible shrink-0 text-accent peer-checked:visible" />
          </label>
        );
      })}
    </fieldset>
  );
}
