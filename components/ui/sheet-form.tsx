import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { Button } from "./button";
import { Callout } from "./callout";
import { Sheet } from "./sheet";
import { useSingleWrite } from "./use-single-write";

interface Props {
  readonly title: string;
  /** Starts the write, or returns nothing if the form is not ready. */
  readonly onSave: () => Promise<unknown> | undefined;
  readonly onClose: () => void;
  readonly saveLabel?: string;
  readonly children: ReactNode;
}

/** A form in a sheet. It closes once saved; if the write fails, it says why and keeps its values. */
export function SheetForm({ title, onSave, onClose, saveLabel, children }: Props) {
  const t = useTranslations("common");
  const [failure, setFailure] = useState<string>();
  const write = useSingleWrite(setFailure);

  async function submit(event: FormEvent) {
    event.preventDefault();
    await write(async () => {
      const saving = onSave();
      if (!saving) return;
      await saving;
      onClose();
    });
  }

  return (
    <Sheet title={title} onClose={onClose}>
      <form onSubmit={submit} className="space-y-6 pt-1">
        {children}
        <div className="sticky -bottom-5 -mx-5 -mb-5 space-y-2 bg-page px-5 py-3">
          {failure && (
            <Callout role="alert" icon={CircleAlert}>
              {failure}
            </Callout>
          )}
          <Button type="submit" look="primary" size="large" className="w-full">
            {saveLabel ?? t("save")}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
