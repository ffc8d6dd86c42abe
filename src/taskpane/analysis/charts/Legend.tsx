import type { ReactElement } from "react";
import { useChartStyles } from "./styles";

interface Key {
  readonly label: string;
  readonly shape: "dot" | "line";
  readonly className: string;
}

/** A chart's text alternative says the same, so screen readers skip this. */
export function Legend({ keys }: { readonly keys: readonly Key[] }): ReactElement {
  return (
    <div className={useChartStyles().legend} aria-hidden>
      {keys.map(({ label, shape, className }) => (
        <span key={label}>
          <svg width={shape === "dot" ? 12 : 16} height={12}>
            {shape === "dot" ? (
              <circle className={className} cx={6} cy={6} r={5} />
            ) : (
              <path className={className} d="M0 6H16" strokeWidth={2} />
            )}
          </svg>
          {label}
        </span>
      ))}
    </div>
  );
}
