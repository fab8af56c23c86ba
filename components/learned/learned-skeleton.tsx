import { Skeleton } from "../ui/skeleton";

export function LearnedSkeleton() {
  return (
    <div className="grid gap-4 pt-24 lg:grid-cols-2 lg:gap-6">
      <Skeleton className="h-72" />
      <Skeleton className="h-72" />
    </div>
  );
}
