import { useLiveQuery } from "dexie-react-hooks";
import { useTranslations } from "next-intl";
import { ownFoodWith } from "@/lib/diary/own-foods";
import { barcodeIn } from "@/lib/foods/barcodes/barcode";
import { store } from "@/lib/store/store";
import { BarcodeField } from "../scanner/barcode-field";

interface Props {
  readonly foodId?: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

/** A barcode may belong to only one food, or scanning it would give either. */
export function OwnBarcodeField({ foodId, value, onChange }: Props) {
  const t = useTranslations("ownFood");
  const barcode = barcodeIn(value);
  const holder = useLiveQuery(() => barcode && ownFoodWith(store, barcode), [barcode]);
  const taken = holder && holder.barcode === barcode && holder.id !== foodId;
  return (
    <BarcodeField
      optional
      label={t("barcode")}
      placeholder={t("optional")}
      value={value}
      problem={taken ? t("barcodeTaken", { name: holder.names.en }) : undefined}
      onChange={onChange}
    />
  );
}
