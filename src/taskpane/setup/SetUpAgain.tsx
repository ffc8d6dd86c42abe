import { Table20Regular } from "@fluentui/react-icons/svg/table";
import type { ReactElement } from "react";
import { Choice } from "../ui/Choice";

/** The way on from an example, a wrong guess, or names whose sheets were deleted. */
export function SetUpAgain({ onClick }: { readonly onClick: () => void }): ReactElement {
  return (
    <Choice
      icon={<Table20Regular />}
      title="Set up again"
      description="From another table, or with other columns."
      onClick={onClick}
    />
  );
}
