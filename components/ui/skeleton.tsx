/** Holds the place of content that is loading. Size it with `className`. */
export function Skeleton({ className }: { readonly className: string }) {
  return <div aria-hidden className={`animate-pulse rounded-card bg-well ${className}`} />;
}
