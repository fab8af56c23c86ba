import { Skeleton } from "../ui/skeleton";

export function PageSkeleton() {
  return (
    <div className="max-w-3xl space-y-4">
      <Skeleton className="h-11 w-44" />
      <Skeleton className="h-12" />
      <Skeleton className="h-96" />
    </div>
  );
}
