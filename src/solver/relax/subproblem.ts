// What is left to decide at a node: a quadratic problem in the free projects alone, which are its columns.

/** The rules on an edge, as bits. */
export const FIRST_NEEDS_SECOND = 1;
export const SECOND_NEEDS_FIRST = 2;
export const EXCLUSIVE = 4;

export interface Dimensions {
  readonly columnCount: number;
  readonly edgeCount: number;
  readonly rowCount: number;
  readonly entryCount: number;
  readonly pairEntryCount: number;
}

/** min ≤ Σ entries + Σ pair entries ≤ max. The decided projects' part has been taken off both sides. */
export class Row {
  /** A position in `Model.requirements`. */
  requirement = 0;
  min = -Infinity;
  max = Infinity;
  /** Its entries and pair entries lie from start up to end. */
  start = 0;
  end = 0;
  pairStart = 0;
  pairEnd = 0;
  /** The free projects add no less and no more than these. */
  least = -Infinity;
  most = Infinity;
  /** The largest size of an entry. */
  largest = Infinity;
  /** A selection whose total is this near to a side may yet break the requirement. */
  doubt = Infinity;
  /** How far rounding may move the total. The sides have been widened by this much. */
  rounding = Infinity;
  /** The Lagrange multiplier λ: above 0 it charges for nearing `max`, below 0 for nearing `min`. */
  price = NaN;
  /** Rows join the linear program only once it has broken them. */
  isActive = false;
}

/** Buffers are reused from node to node, so they may be longer than the counts. */
export class Subproblem implements Dimensions {
  columnCount = 0;
  edgeCount = 0;
  rowCount = 0;
  entryCount = 0;
  pairEntryCount = 0;

  /** Revenue ≤ constant + Σ gain · z + Σ edgeGain · z · z, give or take `rounding`. */
  constant = NaN;
  rounding = NaN;
  /** The number of columns when the model was last relaxed. */
  relaxedColumns = 0;
  /** Whether revenue or a row may be overstated. */
  isApproximate = false;

  readonly project: Int32Array;
  readonly gain: Float64Array;

  /** An edge joins two columns that interact or share a rule; `first` is the lower. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly edgeGain: Float64Array;
  readonly rules: Uint8Array;
  /** How the bound splits the edge's value between its two columns. */
  readonly share: Float64Array;

  readonly rows: readonly Row[];
  readonly entryColumn: Int32Array;
  readonly entryValue: Float64Array;
  readonly pairEdge: Int32Array;
  readonly pairValue: Float64Array;

  constructor({ columnCount, edgeCount, rowCount, entryCount, pairEntryCount }: Dimensions) {
    this.project = new Int32Array(columnCount);
    this.gain = new Float64Array(columnCount);
    this.first = new Int32Array(edgeCount);
    this.second = new Int32Array(edgeCount);
    this.edgeGain = new Float64Array(edgeCount);
    this.rules = new Uint8Array(edgeCount);
    this.share = new Float64Array(edgeCount);
    this.rows = Array.from({ length: rowCount }, () => new Row());
    this.entryColumn = new Int32Array(entryCount);
    this.entryValue = new Float64Array(entryCount);
    this.pairEdge = new Int32Array(pairEntryCount);
    this.pairValue = new Float64Array(pairEntryCount);
  }

  canHold(other: Dimensions): boolean {
    return (
      other.columnCount <= this.project.length &&
      other.edgeCount <= this.first.length &&
      other.rowCount <= this.rows.length &&
      other.entryCount <= this.entryColumn.length &&
      other.pairEntryCount <= this.pairEdge.length
    );
  }
}

/** One subproblem's buffers for each level of a search, grown as needed. */
export class SubproblemStack {
  private readonly levels: Subproblem[] = [];

  /** The level's buffers, with room for any part of `source`. */
  at(level: number, source: Dimensions): Subproblem {
    const existing = this.levels.at(level);
    if (existing?.canHold(source)) return existing;
    const room = (needed: number, had = 0): number => Math.max(had, Math.ceil(1.25 * needed));
    this.levels[level] = new Subproblem({
      columnCount: room(source.columnCount, existing?.project.length),
      edgeCount: room(source.edgeCount, existing?.first.length),
      rowCount: room(source.rowCount, existing?.rows.length),
      entryCount: room(source.entryCount, existing?.entryColumn.length),
      pairEntryCount: room(source.pairEntryCount, existing?.pairEdge.length),
    });
    return this.levels[level];
  }
}
