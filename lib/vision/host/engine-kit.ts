import { download } from "../../offline/download";
import { largeFiles } from "../../offline/large-files";
import type { Engine } from "./engine";

/** All that a worker needs to start the model. */
export interface EngineKit {
  readonly engine: Engine;
  readonly scriptUrl: string;
  readonly binary: Blob;
  readonly model: Blob;
  readonly manifest: Blob;
}

/** `onProgress` is called only when something has to come over the network. */
export async function fetchKit(
  engine: Engine,
  onProgress?: (fraction: number) => void,
): Promise<EngineKit> {
  const script = largeFiles[`${engine.provider}Script`];
  const files = [
    largeFiles[`${engine.provider}Binary`],
    largeFiles.model,
    largeFiles.manifest,
    script,
  ] as const;
  const total = files.reduce((sum, file) => sum + file.bytes, 0);
  const received = new Map<string, number>();

  async function get(file: (typeof files)[number]): Promise<Blob> {
    const content = await download(file, (bytes) => {
      received.set(file.url, bytes);
      onProgress?.(Math.min(1, [...received.values()].reduce((sum, n) => sum + n) / total));
    });
    received.set(file.url, file.bytes);
    return content;
  }

  const [binary, model, manifest] = await Promise.all([
    get(files[0]),
    get(files[1]),
    get(files[2]),
    // Loaded by its address, from the cache that this fills.
    get(script),
  ]);
  return { engine, scriptUrl: new URL(script.url, location.origin).href, binary, model, manifest };
}
