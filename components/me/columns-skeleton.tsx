import { Skeleton } from "../ui/skeleton";
import { Columns } from "./columns";

export function ColumnsSkeleton() {
  return (
    <Columns second={<Skeleton className="h-64" />}>
      <Skeleton className="h-64" />
    </Columns>
  );
}
