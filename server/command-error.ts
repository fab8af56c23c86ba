/** A failure that the person at the terminal can put right: printed as one line, with no stack. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

/** Ends the program. Any other error is a fault of ours, and keeps its stack. */
export function reportFailure(error: unknown): never {
  if (!(error instanceof CommandError)) throw error;
  console.error(`food-magic: ${error.message}`);
  process.exit(1);
}
