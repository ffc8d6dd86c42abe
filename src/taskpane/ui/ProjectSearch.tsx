import { Input } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons/svg/search";
import type { ReactElement } from "react";
import { exactKey } from "../../read/labels";

/** Up to this many, the eye finds a project sooner than a search does. */
export const FEW_PROJECTS = 12;

export function matchesSearch(name: string, search: string): boolean {
  return exactKey(name).includes(exactKey(search));
}

interface ProjectSearchProps {
  readonly value: string;
  readonly onChange: (search: string) => void;
}

export function ProjectSearch({ value, onChange }: ProjectSearchProps): ReactElement {
  return (
    <Input
      style={{ minWidth: 0 }}
      type="search"
      aria-label="Find a project"
      placeholder="Find a project"
      contentBefore={<Search16Regular />}
      value={value}
      onChange={(_, data) => onChange(data.value)}
      // Enter would submit a form around it.
      onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
    />
  );
}
