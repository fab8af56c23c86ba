import { readFile } from "node:fs/promises";
import path from "node:path";
import sharp from "sharp";
import { ROOT } from "../server/project";

const folder = path.join(ROOT, "public/icons");
const rounded = await readFile(path.join(folder, "icon.svg"), "utf8");
// iOS and Android cut their own corners; Android keeps only the middle 80% for certain.
const square = rounded.replace(/ rx="\d+"/, "");
const maskable = square.replace('id="mark"', 'transform="translate(51.2 51.2) scale(.8)"');

const icons = [
  ["icon-192.png", rounded, 192],
  ["icon-512.png", rounded, 512],
  ["icon-maskable-512.png", maskable, 512],
  ["apple-touch-icon.png", square, 180],
] as const;

for (const [name, svg, side] of icons) {
  await sharp(Buffer.from(svg))
    .resize(side)
    .png({ compressionLevel: 9, adaptiveFiltering: true })
    .toFile(path.join(folder, name));
}
