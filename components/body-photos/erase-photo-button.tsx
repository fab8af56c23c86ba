import { Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { eraseBodyPhoto } from "@/lib/progress/body-photos";
import { store } from "@/lib/store/store";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { useWrite } from "../ui/use-write";

/** Asks first, since there is no undo. */
export function ErasePhotoButton({ id }: { readonly id: string }) {
  const t = useTranslations("progress.photos");
  const [asking, setAsking] = useState(false);
  const [failure, setFailure] = useState<string>();
  const write = useWrite(setFailure);
  return (
    <div className="space-y-2">
      <Button look="quiet" icon={Trash2} aria-expanded={asking} onClick={() => setAsking(!asking)}>
        {t("erase")}
      </Button>
      {asking && (
        <Callout role="alert" icon={Trash2}>
          <p className="mb-2">{failure ?? t("eraseWarning")}</p>
          <Button onClick={() => write(eraseBodyPhoto(store, id))}>{t("eraseForGood")}</Button>
        </Callout>
      )}
    </div>
  );
}
