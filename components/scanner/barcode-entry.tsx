import { Images } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, useState } from "react";
import { type Barcode, barcodeIn } from "@/lib/foods/barcodes/barcode";
import { findBarcode } from "@/lib/foods/barcodes/find-barcode";
import { Button } from "../ui/button";
import { FieldProblem } from "../ui/field-problem";
import { BarcodeField } from "./barcode-field";
import { BarcodeViewfinder } from "./barcode-viewfinder";
import { PhotoButton } from "./photo-button";
import { usePhotoProblem } from "./use-photo-problem";

interface Props {
  readonly onBarcode: (barcode: Barcode) => void;
  readonly onCancel: () => void;
}

/** The three ways to give a barcode: the camera, a photo, or its digits. */
export function BarcodeEntry({ onBarcode, onCancel }: Props) {
  const t = useTranslations();
  const explain = usePhotoProblem();
  const [text, setText] = useState("");
  const [searching, setSearching] = useState(false);
  const [problem, setProblem] = useState<string>();

  async function searchPhoto(file: File) {
    setProblem(undefined);
    setSearching(true);
    await findBarcode(file).then(
      (barcode) => (barcode ? onBarcode(barcode) : setProblem(t("scanner.noneInPhoto"))),
      (error) => setProblem(explain(error, t("scanner.noDecoder"))),
    );
    setSearching(false);
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    const barcode = barcodeIn(text);
    if (barcode) onBarcode(barcode);
  }

  return (
    <div className="space-y-5 pt-1">
      <BarcodeViewfinder onBarcode={onBarcode} />
      <form onSubmit={submit} className="flex items-start gap-2">
        <BarcodeField
          label={t("scanner.digits")}
          enterKeyHint="search"
          className="flex-1"
          value={text}
          onChange={setText}
        />
        <Button type="submit" look="primary" className="mt-6.5 h-12">
          {t("scanner.lookUp")}
        </Button>
      </form>
      <div>
        <div className="flex gap-2">
          <Button onClick={onCancel}>{t("common.back")}</Button>
          <PhotoButton icon={Images} className="flex-1" disabled={searching} onPhoto={searchPhoto}>
            {t("scanner.choosePhoto")}
          </PhotoButton>
        </div>
        {problem && <FieldProblem>{problem}</FieldProblem>}
      </div>
    </div>
  );
}
