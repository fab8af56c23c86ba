/** A failure that the person at the terminal can put right: printed as one line, with no stack. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}
