import { useLocale } from "next-intl";
import { useEffect, useRef, useState } from "react";

/** The part of the Web Speech API that we use, which TypeScript's DOM types lack. */
interface Recognition {
  lang: string;
  interimResults: boolean;
  onresult: ((event: { results: SpeechRecognitionResultList }) => void) | null;
  onerror: ((event: { error: string }) => void) | null;
  onend: (() => void) | null;
  start(): void;
  stop(): void;
  abort(): void;
}

type Speaking = Partial<
  Record<"SpeechRecognition" | "webkitSpeechRecognition", new () => Recognition>
>;
type Problem = "refused" | "silent" | "offline" | "failed";

const PROBLEMS: Record<string, Problem> = {
  "not-allowed": "refused",
  "service-not-allowed": "refused",
  "no-speech": "silent",
  network: "offline",
};
const REGIONS: Record<string, string> = { en: "en-US", fr: "fr-FR", es: "es-ES", zh: "zh-CN" };

/** The browser's own dictation; undefined where it has none. */
export function useDictation() {
  const locale = useLocale();
  const [listening, setListening] = useState(false);
  const [problem, setProblem] = useState<Problem>();
  const running = useRef<Recognition>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const { SpeechRecognition, webkitSpeechRecognition } = window as Speaking;
  const Recogniser = SpeechRecognition ?? webkitSpeechRecognition;
  if (!Recogniser) return undefined;

  /** `onHeard` gets everything said so far, again each time it is revised. */
  const start = (onHeard: (words: string) => void) => {
    const recognition = new Recogniser();
    running.current = recognition;
    recognition.lang =
      navigator.languages.find((tag) => tag.startsWith(`${locale}-`) && locale !== "zh") ??
      REGIONS[locale] ??
      locale;
    recognition.interimResults = true;
    recognition.onresult = ({ results }) =>
      onHeard(Array.from(results, (result) => result[0]?.transcript ?? "").join(""));
    recognition.onerror = ({ error }) =>
      error !== "aborted" && setProblem(PROBLEMS[error] ?? "failed");
    recognition.onend = () => setListening(false);
    setProblem(undefined);
    setListening(true);
    recognition.start();
  };

  return { listening, problem, start, stop: () => running.current?.stop() };
}
