import { filesUnder } from "./files-under";

const PAGES = "app/[locale]";

/** The path, less its language, of every page with no dynamic segment: "", "/add", … */
export function staticRoutes(root: string): string[] {
  return filesUnder(root, PAGES)
    .filter((file) => file.endsWith("/page.tsx"))
    .map((file) => file.slice(PAGES.length).split("/").slice(1, -1))
    .filter((folders) => !folders.some((folder) => /^[[@_]/.test(folder)))
    .map((folders) => folders.filter((folder) => !folder.startsWith("(")))
    .map((folders) => folders.map((folder) => `/${folder}`).join(""));
}
