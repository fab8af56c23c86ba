interface Props {
  /** Names and values. A fact with no value is left out. */
  readonly facts: readonly (readonly [string, string | 0 | false | undefined])[];
  readonly className?: string;
}

export function FactList({ facts, className = "" }: Props) {
  return (
    <dl className={`divide-y divide-line ${className}`}>
      {facts
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name} className="flex justify-between gap-4 py-2.5">
            <dt className="text-muted">{name}</dt>
            <dd className="text-right font-semibold tabular-nums">{value}</dd>
          </div>
        ))}
    </dl>
  );
}
