/**
 * Writes a draft as it changes. Writes run one at a time and skip to the newest state, so
 * dragging a slider neither queues up writes nor lets an old state land last.
 */
export class DraftKeeper<State> {
  readonly #write: (state: State) => Promise<unknown>;
  #waiting: State | undefined;
  #writing: Promise<unknown> = Promise.resolve();
  #finished = false;

  /** `write` reports its own failures and must not reject. */
  constructor(write: (state: State) => Promise<unknown>) {
    this.#write = write;
  }

  keep(state: State): void {
    if (this.#finished) return;
    this.#waiting = state;
    this.#writing = this.#writing.then(() => {
      const newest = this.#waiting;
      this.#waiting = undefined;
      return newest === undefined ? undefined : this.#write(newest);
    });
  }

  /** Runs the step that ends the draft, after which no write can bring it back. */
  async finish(lastStep: () => Promise<unknown>): Promise<void> {
    this.#finished = true;
    await this.#writing;
    try {
      await lastStep();
    } catch (error) {
      this.#finished = false;
      throw error;
    }
  }
}
