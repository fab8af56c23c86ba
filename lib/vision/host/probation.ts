const KEY = "food-magic:webgpu";

type Standing = "untried" | "proven" | "barred";

/**
 * WebGPU's record on this device, for one `version` of the model and runtime. A bad driver kills
 * the tab without an exception, so the bar is written before each risk and lifted only after it.
 */
export function webgpuProbation(storage: Pick<Storage, "getItem" | "setItem">, version: string) {
  const record = (standing: Standing) => storage.setItem(KEY, `${standing} ${version}`);

  return {
    standing(): Standing {
      const written = storage.getItem(KEY);
      if (written === `proven ${version}`) return "proven";
      return written === `barred ${version}` ? "barred" : "untried";
    },

    /** Runs `risk`. If it throws, or the tab dies first, WebGPU stays barred. */
    async attempt<T>(risk: () => Promise<T>): Promise<T> {
      record("barred");
      const result = await risk();
      record("proven");
      return result;
    },
  };
}
