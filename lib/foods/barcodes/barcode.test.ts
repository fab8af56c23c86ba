import fc from "fast-check";
import { expect, test } from "vitest";
import { barcodeIn, parseBarcode } from "./barcode";

test.each([
  ["031146262571", "0031146262571"],
  ["0031146262571", "0031146262571"],
  ["00031146262571", "0031146262571"],
  ["0 31146-26257 1", "0031146262571"],
  ["０３１１４６２６２５７１", "0031146262571"],
  ["40111490", "40111490"],
  ["0000040111490", "40111490"],
  ["01234565", "0012345000065"],
  ["04252614", "0042100005264"],
  ["01234531", "0012300000451"],
  ["01234543", "0012340000053"],
])("%s is the product %s", (text, barcode) => {
  expect(parseBarcode(text)).toEqual({ barcode });
});

test.each([
  ["", "wrongLength"],
  ["3114626257", "wrongLength"],
  ["10031146262578", "wrongLength"],
  ["03114626257l", "notDigits"],
  ["031146262572", "wrongCheckDigit"],
  ["00000000", "wrongCheckDigit"],
])("%j is refused as %s", (text, problem) => {
  expect(parseBarcode(text)).toEqual({ problem });
});

test("any one mistyped digit of an EAN-13 is caught", () => {
  fc.assert(
    fc.property(fc.nat(12), fc.integer({ min: 1, max: 9 }), (place, shift) => {
      const digits = [..."8480000341778"];
      digits[place] = String((Number(digits[place]) + shift) % 10);
      expect(barcodeIn(digits.join(""))).toBeUndefined();
    }),
  );
});
