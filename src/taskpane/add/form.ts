import type { ReactNode } from "react";
import type { Problem } from "../../model/problem";
import type { Model } from "../../read/model";
import type { Change } from "../../workbook/changes";
import type { Workbook } from "../../workbook/workbook";

/** Forms keep projects and measures by name, as the model may be read again while one is open. */
export interface AddFormProps {
  readonly workbook: Workbook;
  readonly model: Model;
  /** Says what was last added. */
  readonly lead: ReactNode;
  /** Applies the changes, then shows the message above an empty form. */
  readonly onAdd: (changes: readonly Change[], message: string) => Promise<void>;
  readonly onBack: () => void;
}

/** -1 if there is no such project. */
export function projectCalled({ projects }: Problem, name: string): number {
  return projects.findIndex((project) => project.name === name);
}
