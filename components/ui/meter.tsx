/** A bar filled to `fraction`. It is decoration: put the figure beside it in words. */
export function Meter({ fraction }: { readonly fraction: number }) {
  return (
    <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-line">
      <div
        className="h-full rounded-full bg-accent transition-[width] duration-500"
        style={{ width: `${Math.min(1, fraction) * 100}%` }}
      />
    </div>
  );
}
