import { Skeleton } from "../ui/skeleton";

export function TodaySkeleton() {
  return (
    <div className="space-y-5">
      <Skeleton className="h-14 w-48" />
      <Skeleton className="h-16 lg:hidden" />
      <div className="grid gap-4 lg:grid-cols-[1fr_21rem] lg:gap-6">
        <Skeleton className="h-48 lg:order-last lg:h-96" />
        <Skeleton className="h-96" />
      </div>
    </div>
  );
}
