import { type Remote, wrap } from "comlink";

/** Far beyond any honest job on the slowest phone. A worker out of memory dies without a word. */
const PATIENCE_MS = 90_000;

export interface Connection<Api> {
  readonly closed: boolean;
  /** Runs a job in the worker. Unlike a bare comlink call, it rejects if the worker dies or hangs. */
  call<T>(job: (api: Remote<Api>) => Promise<T>): Promise<T>;
  close(): void;
}

export function connect<Api>(worker: Worker, patienceMs = PATIENCE_MS): Connection<Api> {
  const api = wrap<Api>(worker);
  const waiting = new Set<(error: Error) => void>();
  let end: Error | undefined;

  function close(reason: string) {
    end ??= new Error(reason);
    worker.terminate();
    for (const reject of waiting) reject(end);
  }
  worker.addEventListener("error", (event) => close(event.message || "The worker did not load."));

  return {
    get closed() {
      return end !== undefined;
    },
    async call<T>(job: (api: Remote<Api>) => Promise<T>) {
      if (end) throw end;
      const timer = setTimeout(() => close("The worker stopped answering."), patienceMs);
      let abandon: (error: Error) => void = () => undefined;
      try {
        return await new Promise<T>((resolve, reject) => {
          abandon = reject;
          waiting.add(reject);
          job(api).then(resolve, reject);
        });
      } finally {
        clearTimeout(timer);
        waiting.delete(abandon);
      }
    },
    close: () => close("The worker was closed."),
  };
}
