import createMiddleware from "next-intl/middleware";
import { routing } from "./i18n/routing";

/** Sends an address without a language to the one last chosen, or else the browser's. */
export default createMiddleware(routing);

export const config = { matcher: "/((?!api/|_next/|.*\\..*).*)" };
