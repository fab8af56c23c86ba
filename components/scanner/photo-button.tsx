import { type ChangeEvent, type ComponentProps, useRef } from "react";
import { PHOTO_ACCEPT } from "@/lib/photos/refusal";
import { Button } from "../ui/button";

type Props = ComponentProps<typeof Button> & { readonly onPhoto: (file: File) => void };

/** Opens the device's own chooser, which on a phone offers its camera as well. */
export function PhotoButton({ onPhoto, ...button }: Props) {
  const picker = useRef<HTMLInputElement>(null);

  function pick({ currentTarget }: ChangeEvent<HTMLInputElement>) {
    const [file] = currentTarget.files ?? [];
    if (file) onPhoto(file);
    // Otherwise choosing the same file again would fire no event.
    currentTarget.value = "";
  }

  return (
    <>
      <input ref={picker} type="file" accept={PHOTO_ACCEPT} hidden onChange={pick} />
      <Button {...button} onClick={() => picker.current?.click()} />
    </>
  );
}
