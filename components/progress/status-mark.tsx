import type { Status } from "@/lib/progress/standing";
import { STATUS_LOOKS } from "./status-looks";

export function StatusMark({ status }: { readonly status: Status }) {
  const { ink, shape } = STATUS_LOOKS[status];
  return (
    <svg aria-hidden="true" viewBox="0 0 12 12" className={`size-3 shrink-0 ${ink}`}>
      <path d={shape} fill="currentColor" stroke="currentColor" strokeLinejoin="round" />
    </svg>
  );
}
