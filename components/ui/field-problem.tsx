import { CircleAlert } from "lucide-react";
import type { FormEvent } from "react";

export function FieldProblem({ id, children }: { id?: string; children: string }) {
  return (
    <p id={id} role="alert" className="mt-1.5 flex gap-1.5 text-sm text-caution">
      <CircleAlert size={16} className="mt-0.5 shrink-0" />
      {children}
    </p>
  );
}

/** Does what the browser does with a refused form, but for its bubble in the wrong language. */
export function focusIfFirstInvalid(event: FormEvent<HTMLInputElement>) {
  event.preventDefault();
  const field = event.currentTarget;
  if (field.form?.querySelector("input:invalid") === field) field.focus();
}
