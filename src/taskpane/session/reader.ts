import { fingerprintOf } from "../../pipeline/fingerprint";
import { loadStored } from "../../pipeline/stored";
import { anchoredSheets } from "../../publish/anchors";
import type { Model, Reading } from "../../read/model";
import { readModel } from "../../read/read-model";
import type { Outline, Workbook } from "../../workbook/workbook";
import { areSheetsCurrent, currentInputs, isAnswerCurrent, type SessionState } from "./state";
import type { Store } from "./store";

/** Brings the state in line with the workbook. Call it in a turn of the queue. */
export class Reader {
  private editsSeen = 0;

  constructor(
    private readonly workbook: Workbook,
    private readonly store: Store,
  ) {}

  /** Marks the results out of date until a read that starts after now has ended. */
  noteEdit(): void {
    this.editsSeen++;
    this.store.update({ hasUnreadEdit: true });
  }

  /** `withStored` also loads what we keep in the workbook, which a co-author or an undo may have changed. */
  async read({ withStored }: { readonly withStored: boolean }): Promise<void> {
    const editsBefore = this.editsSeen;
    const outline = await this.workbook.outline();
    const workbook = withKnownOutline(this.workbook, outline);
    const reading = await readModel(workbook);
    const stored = withStored ? await loadStored(workbook) : this.store.state.stored;
    const { state } = this.store;
    const next: SessionState = {
      ...state,
      ...takeReading(state, reading),
      stored: keepIfAlike(state.stored, stored),
      ownSheets: keepIfAlike(state.ownSheets, anchoredSheets(outline)),
      hasUnreadEdit: this.editsSeen > editsBefore,
      readError: null,
    };
    this.store.update({ ...next, ...reviseAnswer(next) });
  }
}

function reviseAnswer(state: SessionState): Partial<SessionState> {
  const { answer, inputs } = state;
  if (!answer || !inputs) return {};
  // The same inputs may have moved, and links and formulas need today's addresses.
  if (isAnswerCurrent(state)) return answer.model === inputs.model ? {} : { answer: { ...answer, ...inputs } };
  // A co-author has solved the new inputs, so the sheets know better than our answer.
  return areSheetsCurrent(state) ? { answer: null, writing: { kind: "none" } } : {};
}

/** Saves the round trips of asking Excel for the outline again. */
function withKnownOutline(workbook: Workbook, outline: Outline): Workbook {
  return {
    outline: () => Promise.resolve(outline),
    read: (areas, options) => workbook.read(areas, options),
    apply: (changes) => workbook.apply(changes),
  };
}

/** Keeps the old objects where nothing has changed, so that a look at the workbook redraws nothing. */
function takeReading(state: SessionState, reading: Reading): Pick<SessionState, "reading" | "inputs"> {
  if (reading.kind !== "model") {
    const isAlike = state.reading !== null && state.reading.kind !== "model" && areAlike(state.reading, reading);
    return { reading: isAlike ? state.reading : reading, inputs: reading.kind === "noModel" ? null : state.inputs };
  }
  const { model } = reading;
  const fingerprint = fingerprintOf(model);
  const before = currentInputs(state);
  const isUnchanged =
    before !== null && before.fingerprint === fingerprint && areAlike(surroundings(before.model), surroundings(model));
  return isUnchanged ? { reading: state.reading, inputs: before } : { reading, inputs: { model, fingerprint } };
}

/** What may change while the inputs' values do not: where they stand, and the warnings about cells beside them. */
function surroundings({ cells, warnings }: Model): unknown {
  return { areas: cells.inputs.map(({ area }) => area), warnings };
}

function areAlike(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

function keepIfAlike<Value>(old: Value, fresh: Value): Value {
  return areAlike(old, fresh) ? old : fresh;
}
