import { useState } from "react";
import type { Barcode } from "@/lib/foods/barcodes/barcode";
import type { Food } from "@/lib/foods/food";
import { BarcodeEntry } from "./barcode-entry";
import { ScannedProduct } from "./scanned-product";

interface Props {
  /** The product, by now kept among the user's own foods. */
  readonly onFood: (food: Food) => void;
  readonly onCancel: () => void;
}

/** From a barcode to a food: a panel for a sheet. */
export function BarcodeScanner({ onFood, onCancel }: Props) {
  const [barcode, setBarcode] = useState<Barcode>();
  const [attempt, setAttempt] = useState(0);
  if (!barcode) return <BarcodeEntry onBarcode={setBarcode} onCancel={onCancel} />;
  return (
    <ScannedProduct
      key={attempt}
      barcode={barcode}
      onFood={onFood}
      onRetry={() => setAttempt(attempt + 1)}
      onCancel={() => setBarcode(undefined)}
    />
  );
}
