import { createNavigation } from "next-intl/navigation";
import { routing } from "./routing";

/** Like Next's own, with paths that leave out the language. */
export const { Link, usePathname, useRouter } = createNavigation(routing);
