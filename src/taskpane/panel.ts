// What the pane hands to the panels behind its main view.
import type { Engine } from "../engine/engine";
import type { Analysis } from "../model/analysis";
import type { Result } from "../model/result";
import type { Model } from "../read/model";
import type { CellRef } from "../workbook/address";
import type { Change } from "../workbook/changes";
import type { Workbook } from "../workbook/workbook";

export type PanelName = "setup" | "add" | "analysis" | "scenarios";

export interface EditPanelProps {
  /** For reading. Changes go through `onApply`. */
  readonly workbook: Workbook;
  /** Null if the workbook has no model yet, or one with problems. */
  readonly model: Model | null;
  /** Applies the changes and reads the model again. Rejects with a message for the user. */
  readonly onApply: (changes: readonly Change[]) => Promise<void>;
  readonly onClose: () => void;
}

export interface AnalysisPanelProps {
  /** The model that the result was solved from. */
  readonly model: Model;
  readonly result: Result;
  readonly engine: Engine;
  /** Merges the answers into the result and writes them to the sheets. */
  readonly onAnswered: (answers: Analysis) => void;
  /** Null on a file, where no cell can be selected. */
  readonly onSelectCell: ((cell: CellRef) => void) | null;
  readonly onClose: () => void;
}
