import sharp from "sharp";

const RIGHT = "1110010 1100110 1101100 1000010 1011100 1001110 1010000 1000100 1001000 1110100";
/** Which of the left half's digits are mirrored, which is how the first digit is written. */
const MIRRORED = "000000 001011 001101 001110 010011 011001 011100 010101 010110 011010";

/** A 1280 × 720 picture of an EAN-13. */
export function madeBarcode(code: string): Promise<Buffer> {
  const [first, ...digits] = [...code].map(Number);
  const bars = digits.map((digit, at) => {
    const right = [...RIGHT.split(" ")[digit]];
    if (at >= 6) return right.join("");
    const mirrored = MIRRORED.split(" ")[first][at] === "1";
    return (mirrored ? right.reverse() : right.map((bar) => 1 - Number(bar))).join("");
  });
  const modules = ["101", ...bars.slice(0, 6), "01010", ...bars.slice(6), "101"].join("");
  const marks = [...modules].map((bar, at) =>
    bar === "1" ? `<rect x="${355 + 6 * at}" y="220" width="6" height="280"/>` : "",
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1280" height="720">
    <rect width="1280" height="720" fill="#e9e2d0"/>${marks.join("")}</svg>`;
  return sharp(Buffer.from(svg)).blur(1).jpeg().toBuffer();
}
