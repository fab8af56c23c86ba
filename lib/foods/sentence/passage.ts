import type { Language } from "./language";
import type { Role } from "./languages/wording";
import type { Token } from "./tokens";

/** A sentence, taken to be in one language. */
export interface Passage {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly language: Language;
  /** It is not the language that the user chose. */
  readonly foreign: boolean;
}

/** The positions after each word at `at` that plays one of these roles. */
export function after({ tokens, language }: Passage, at: number, ...roles: Role[]): number[] {
  return roles.flatMap((role) =>
    language
      .role(role)
      .at(tokens, at)
      .map(({ next }) => next),
  );
}

/** The words as they were typed. */
export function quote({ text, tokens }: Passage, from: number, to: number): string {
  const words = text.slice(tokens[from]?.start, tokens[to - 1]?.end);
  const closing = text.charAt(tokens[to - 1]?.end ?? text.length);
  return /[(（][^)）]*$/.test(words) && /[)）]/.test(closing) ? words + closing : words;
}
