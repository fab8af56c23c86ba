/** A few figures side by side, each under its name. */
export function FigureTiles({ figures }: { figures: readonly (readonly [string, string])[] }) {
  return (
    <dl className="flex flex-wrap gap-2">
      {figures.map(([name, figure]) => (
        <div key={name} className="flex-1 rounded-2xl bg-well px-3 py-2.5">
          <dt className="text-sm text-muted">{name}</dt>
          <dd className="text-lg font-bold whitespace-nowrap tabular-nums">{figure}</dd>
        </div>
      ))}
    </dl>
  );
}
