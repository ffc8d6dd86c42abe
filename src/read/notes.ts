import { addressOf, type CellRef } from "../workbook/address";
import type { Note } from "./model";
import { GENERAL } from "./messages/general";

/** An entry of the catalogue. `at` is the address of the note's cell. */
export type Message<Details> = (at: string, details: Details) => string;

const MOST_PROBLEMS_ALIKE = 100;
const MOST_WARNINGS_ALIKE = 20;

/** Collects notes. Past `mostAlike` of one kind, it only counts them, so that a thousand alike hide no other. */
export class NoteList {
  private readonly kinds = new Map<unknown, { count: number; firstUnlisted: CellRef | null }>();

  constructor(
    private readonly mostAlike: number,
    private readonly notes: Note[],
  ) {}

  get isEmpty(): boolean {
    return this.notes.length === 0;
  }

  add(cell: CellRef | null, message: Message<void>): void;
  add<Details>(cell: CellRef | null, message: Message<Details>, details: Details): void;
  add<Details>(cell: CellRef | null, message: Message<Details | undefined>, details?: Details): void {
    const kind = this.kinds.get(message) ?? { count: 0, firstUnlisted: null };
    this.kinds.set(message, kind);
    kind.count++;
    if (kind.count <= this.mostAlike) this.notes.push({ cell, message: message(cell ? addressOf(cell) : "", details) });
    else kind.firstUnlisted ??= cell;
  }

  list(): Note[] {
    const unlisted = [...this.kinds.values()].flatMap(({ count, firstUnlisted: cell }) =>
      cell ? [{ cell, message: GENERAL.moreAlike(addressOf(cell), count - this.mostAlike) }] : [],
    );
    return [...this.notes, ...unlisted];
  }
}

export class Notes {
  constructor(
    readonly problems = new NoteList(MOST_PROBLEMS_ALIKE, []),
    readonly warnings = new NoteList(MOST_WARNINGS_ALIKE, []),
  ) {}

  copy(): Notes {
    const problems = new NoteList(MOST_PROBLEMS_ALIKE, this.problems.list());
    return new Notes(problems, new NoteList(MOST_WARNINGS_ALIKE, this.warnings.list()));
  }
}
