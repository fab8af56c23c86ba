import { largeFiles } from "../offline/large-files";

/** A localStorage key: the model that this browser last renewed its lessons for. */
const STUDIED_WITH = "food-magic:studied-with";

/** Starts on the lessons at the first visit with a new model, not at its first photo. */
export async function studyAfterUpdate(): Promise<void> {
  if (localStorage.getItem(STUDIED_WITH) === largeFiles.manifest.url) return;
  // A browser's first visit has nothing to renew, and is the one that should load least.
  const isFirstVisit = localStorage.getItem(STUDIED_WITH) === null;
  if (isFirstVisit || (await (await import("./device-learner")).studyInBackground())) {
    localStorage.setItem(STUDIED_WITH, largeFiles.manifest.url);
  }
}
