import dynamic from "next/dynamic";

/** Pages are built ahead of time, when there is no inbox to count. */
export const LazyUnreadBadge = dynamic(
  () => import("../inbox/unread-badge").then((m) => m.UnreadBadge),
  { ssr: false },
);
