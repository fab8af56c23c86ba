import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { UNPACKED_BROWSER } from "./find-browser";
import { run } from "./run";

/** A headless Chromium for x64 Linux, packed for servers. This release still supports Node 20. */
const PACKAGE = "@sparticuz/chromium@143.0.4";

/** Unpacks a Chromium from the npm registry, the one host that an install has already reached. */
export function unpackRegistryBrowser(): boolean {
  if (process.platform !== "linux" || process.arch !== "x64") return false;
  mkdirSync(UNPACKED_BROWSER, { recursive: true });
  const place = (file: string) => path.join(UNPACKED_BROWSER, file);
  const flags = ["--prefix", UNPACKED_BROWSER, "--no-save", "--ignore-scripts"];
  if (!run("npm", ["install", ...flags, PACKAGE])) return false;

  const unpacked = (name: string) =>
    brotliDecompressSync(readFileSync(place(`node_modules/@sparticuz/chromium/bin/${name}.br`)));
  // Graphics, fonts and the shared libraries that a bare system lacks.
  for (const archive of ["swiftshader.tar", "fonts.tar", "al2023.tar"]) {
    writeFileSync(place(archive), unpacked(archive));
    if (!run("tar", ["-xf", place(archive), "-C", UNPACKED_BROWSER])) return false;
  }
  writeFileSync(place("headless-shell"), unpacked("chromium"), { mode: 0o755 });
  writeFileSync(
    place("fonts.conf"),
    `<fontconfig><dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir></fontconfig>`,
  );
  const launcher = [
    "#!/bin/sh",
    'here=$(dirname "$0")',
    'LD_LIBRARY_PATH="$here/lib" FONTCONFIG_PATH="$here" exec "$here/headless-shell" "$@"',
  ];
  writeFileSync(place("chromium"), `${launcher.join("\n")}\n`, { mode: 0o755 });
  return true;
}
