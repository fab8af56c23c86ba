import { Skeleton } from "../ui/skeleton";

export function EditorSkeleton() {
  return (
    <div className="mx-auto grid max-w-2xl gap-4 px-4 pt-17 lg:max-w-7xl lg:grid-cols-[1fr_30rem] lg:gap-8 lg:px-8 lg:pt-23">
      <Skeleton className="aspect-4/3" />
      <Skeleton className="h-72" />
    </div>
  );
}
