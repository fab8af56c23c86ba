import { useTranslations } from "next-intl";
import { MAX_MEGABYTES, MAX_MEGAPIXELS, PhotoError } from "@/lib/photos/refusal";

/** Words for why a photo came to nothing: the file's own fault, or else `otherwise`. */
export function usePhotoProblem() {
  const t = useTranslations("camera.refusals");
  return (error: unknown, otherwise: string): string => {
    if (error instanceof PhotoError) {
      return t(error.refusal, { megabytes: MAX_MEGABYTES, megapixels: MAX_MEGAPIXELS });
    }
    console.error("A photo could not be read.", error);
    return otherwise;
  };
}
