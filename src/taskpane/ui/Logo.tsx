import type { ReactElement } from "react";

export function Logo({ size }: { readonly size: number }): ReactElement {
  return <img src="assets/icon-80.png" width={size} height={size} alt="" />;
}
