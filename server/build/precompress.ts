import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants } from "node:zlib";
import { filesUnder } from "./files-under";

export const COMPRESSED_TYPES: Record<string, string> = {
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".wasm": "application/wasm",
};

/** Writes a Brotli copy beside each script, style sheet and WASM program. Next has only gzip. */
export async function precompress(buildFolder: string): Promise<void> {
  const files = filesUnder(buildFolder, "static").filter(
    (file) => path.extname(file) in COMPRESSED_TYPES,
  );
  await Promise.all(
    files.map(async (file) => {
      const place = path.join(buildFolder, file);
      // The best quality would take minutes over the WASM programs.
      const params = {
        [constants.BROTLI_PARAM_QUALITY]: file.startsWith("static/large/") ? 5 : 11,
      };
      const copy = await promisify(brotliCompress)(await readFile(place), { params });
      await writeFile(`${place}.br`, copy);
    }),
  );
}
