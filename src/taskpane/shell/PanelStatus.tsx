import type { ReactElement } from "react";
import { Stack } from "../ui/Stack";
import { Alerts } from "./Alerts";
import { Bar } from "./Bar";
import { StatusLine } from "./StatusLine";

/** Under a panel that writes to the sheets: how that went. */
export function PanelStatus(): ReactElement {
  return (
    <Bar>
      <Stack>
        <Alerts />
        <StatusLine />
      </Stack>
    </Bar>
  );
}
