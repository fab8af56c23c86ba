import { TriangleAlert } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { useState } from "react";
import { store } from "@/lib/store/store";
import { Callout } from "../ui/callout";
import { Field } from "../ui/field";
import { SheetForm } from "../ui/sheet-form";

export function ForgottenPinSheet({ onClose }: { readonly onClose: () => void }) {
  const t = useTranslations("lock.forgotten");
  const locale = useLocale();
  const [typed, setTyped] = useState("");
  const word = t("word");
  const confirmed = typed.trim().toUpperCase() === word;

  async function erase() {
    // The diary goes first: if that fails, the lock must still be there.
    await store.run((database) => database.delete());
    // Someone who hid calories should not meet them for having forgotten a PIN.
    const display = localStorage.getItem("display");
    localStorage.clear();
    if (display) localStorage.setItem("display", display);
    location.replace(`/${locale}`);
  }

  return (
    <SheetForm
      title={t("title")}
      saveLabel={t("erase")}
      onClose={onClose}
      onSave={() => (confirmed ? erase() : undefined)}
    >
      <p>{t("text")}</p>
      <Callout icon={TriangleAlert}>{t("cost")}</Callout>
      <Field
        label={t("confirm", { word })}
        autoComplete="off"
        value={typed}
        problem={confirmed ? undefined : t("unconfirmed", { word })}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
    </SheetForm>
  );
}
