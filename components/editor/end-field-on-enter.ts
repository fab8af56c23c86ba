import type { KeyboardEvent } from "react";

/** Enter ends the number, not the meal: there may be other foods to check. */
export function endFieldOnEnter(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== "Enter") return;
  event.preventDefault();
  event.currentTarget.blur();
}
