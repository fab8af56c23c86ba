import { CircleAlert, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useState } from "react";

export interface Toast {
  readonly text: string;
  /** A problem stays until it is dismissed. */
  readonly problem?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const GLANCE_MS = 3500;
const ACTION_MS = 10_000;

interface Props {
  readonly toast: Toast;
  readonly onDone: (next: undefined) => void;
}

export function ToastBar({ toast, onDone }: Props) {
  const t = useTranslations("common");
  const [held, setHeld] = useState(false);
  const { text, problem, action } = toast;

  useEffect(() => {
    if (toast.problem || held) return;
    const timer = setTimeout(() => onDone(undefined), toast.action ? ACTION_MS : GLANCE_MS);
    return () => clearTimeout(timer);
  }, [toast, held, onDone]);

  const hold = { onFocus: () => setHeld(true), onBlur: () => setHeld(false) };
  return (
    <div
      role={problem ? "alert" : "status"}
      className="pointer-events-auto flex max-w-lg animate-rise items-center gap-2 rounded-2xl bg-ink py-1 pr-1 pl-4 text-page shadow-float **:outline-page"
    >
      {problem && <CircleAlert size={20} className="mr-1 shrink-0" />}
      <p className="min-w-0 py-2 text-sm font-medium wrap-break-word">{text}</p>
      {action && (
        <button
          type="button"
          {...hold}
          onClick={() => {
            onDone(undefined);
            action.run();
          }}
          className="min-h-11 shrink-0 rounded-xl px-2 text-sm font-bold underline underline-offset-4"
        >
          {action.label}
        </button>
      )}
      <button
        type="button"
        {...hold}
        aria-label={t("dismiss")}
        onClick={() => onDone(undefined)}
        className="grid size-11 shrink-0 place-items-center rounded-xl"
      >
        <X size={18} />
      </button>
    </div>
  );
}
