// Lays a problem out the way people do, each choice drawn from the seed.
import type { Measure, Problem, Rule } from "../../src/model/problem";
import { RULE_WORDS } from "../../src/model/words";
import { createRandom } from "../../src/solver/random";
import { localAddress } from "../../src/workbook/address";
import { MemoryWorkbook, type MemoryCell, type MemoryRows } from "../support/memory-workbook";

const NAMINGS: readonly ((index: number) => string)[] = [
  (index) => `P${index + 1}`,
  (index) => String(index + 1),
  (index) => String(2020 + index),
  (index) => `CRM (phase ${index + 1})`,
  (index) => `Dépôt, lot ${index + 1}`,
  (index) => ["=1+1", "007", "7", "Total quality", "<b>", "1-2", "新工厂", "TRUE", "Cost", "Budget tool"][index],
];

export function renamed(problem: Problem, seed: number): Problem {
  const naming = NAMINGS[seed % NAMINGS.length];
  return { ...problem, projects: problem.projects.map((project, index) => ({ ...project, name: naming(index) })) };
}

type Effects = readonly { row: number; column: number; effect: number }[];

class Author {
  readonly workbook = new MemoryWorkbook();
  private readonly random: () => number;
  private readonly numberStyle: (number: number) => MemoryCell;
  private readonly columns: MemoryCell[][] = [];
  private readonly list: MemoryCell[][] = [];
  private readonly scores: MemoryCell[][] = [];
  private readonly names: string[];

  constructor(
    private readonly problem: Problem,
    seed: number,
  ) {
    this.random = createRandom(seed);
    this.names = problem.projects.map(({ name }) => name);
    const text = (number: number) => number.toFixed(4);
    this.numberStyle = this.pick<(number: number) => MemoryCell>([
      (number) => number,
      (number) => ({ formula: `${number}*1`, value: number }),
      (number) => text(number).replace(".", ",").replace("-", "−"),
      (number) => (number < 0 ? `($${text(-number)})` : `$${text(number)}`),
    ]);
  }

  write(): MemoryWorkbook {
    const { projects, measures, limits, rules, chanceEffects } = this.problem;
    for (const measure of measures) this.addMeasure(measure);
    const effects = chanceEffects.map(({ affected, cause, effect }) => ({ row: affected, column: cause, effect }));
    this.addValues(
      "Probability",
      "Probability",
      projects.map(({ probability }) => probability),
      effects,
    );
    this.addProjects();
    this.addTable(
      "Limits",
      ["Measure", "Kind", "Weight", "Min", "Max", "Category"],
      [
        ...measures.map(({ name, kind, weight }) => [name, this.label(kind), weight]),
        ...limits.map(({ measure, min, max, category }) => [
          this.label(measure === "size" ? "Number of projects" : measures[measure].name),
          ...[null, null, min ?? this.pick([null, "-"]), max, category && this.label(category)],
        ]),
      ],
    );
    this.addTable(
      "Rules",
      ["Project", "Rule", "Others"],
      rules.map((rule) => this.ruleRow(rule)),
    );
    this.addTable("Interactions", ["Project", "With", "Measure", "Effect"], this.shuffled(this.list));
    const scores = [["Objective", ...this.names.map((name) => this.label(name))], ...this.scores];
    if (this.scores.length > 0) this.place("Scores", this.chance() ? scores : turn(scores));
    return this.workbook;
  }

  private addMeasure({ name, kind, own, pairs }: Measure): void {
    if (kind === "score" && this.chance()) this.scores.push([this.label(name), ...own.map(this.numberStyle)]);
    else if (kind === "score") this.columns.push([name, ...own.map(this.numberStyle)]);
    else {
      const isMirrored = this.pick([true, false]);
      const effects = pairs.flatMap(({ first, second, effect }) => {
        const sides = [
          { row: first, column: second, effect },
          { row: second, column: first, effect },
        ];
        return isMirrored ? sides : [this.pick(sides)];
      });
      this.addValues(name, `${kind}_${name.replace(" ", "_")}`, own, effects);
    }
  }

  private addValues(name: string, part: string, own: readonly number[], effects: Effects): void {
    const form = this.pick(["list", "diagonal", "column", "both"]);
    if (form !== "diagonal") this.columns.push([name + this.pick(["", ":", " (k€)"]), ...own.map(this.numberStyle)]);
    if (form === "list") {
      for (const { row, column, effect } of effects) {
        this.list.push([
          this.label(this.names[row]),
          this.label(this.names[column]),
          this.label(name),
          this.numberStyle(effect),
        ]);
      }
      return;
    }
    const filler = this.pick([null, 0, "-"]);
    const body = own.map((value, row) =>
      own.map((_, column): MemoryCell =>
        row !== column ? filler : form === "column" ? null : this.numberStyle(value),
      ),
    );
    for (const { row, column, effect } of effects) body[row][column] = this.numberStyle(effect);
    if (this.chance()) this.workbook.add(part, body);
    else this.place(part, this.labelled(body));
  }

  private labelled(body: MemoryRows): MemoryRows {
    const [rows, columns] = [0, 1].map(() => this.shuffled(this.names.map((_, index) => index)));
    return [
      [this.pick([null, "Project"]), ...columns.map((column) => this.label(this.names[column]))],
      ...rows.map((row) => [this.label(this.names[row]), ...columns.map((column) => body[row][column])]),
    ];
  }

  private addProjects(): void {
    const { projects } = this.problem;
    const columns = this.shuffled([
      [this.pick(["Project", "Name", "Project name", "ID"]), ...this.names],
      ["Force", ...projects.map(({ force }) => force && this.label(force))],
      ["Min size", ...projects.map(({ minSize }) => minSize)],
      ["Max size", ...projects.map(({ maxSize }) => maxSize)],
      ["Category", ...projects.map(({ categories }) => categories.join("; "))],
      ["Chosen", ...projects.map(() => Number(this.chance()))],
      [],
      ...this.columns,
    ]);
    const [headings, ...records] = turn(columns);
    const rows = [headings, ...records.flatMap((record) => (this.random() < 0.1 ? [[], record] : [record]))];
    this.place("Projects", this.chance() ? rows : turn(rows));
  }

  private ruleRow(rule: Rule): MemoryCell[] {
    const others = ("members" in rule ? rule.members : rule.others).map((other) => this.names[other]).join("; ");
    if ("members" in rule) return [null, this.label(`${RULE_WORDS[rule.kind]} ${rule.count} of`), others];
    return [this.label(this.names[rule.project]), this.label(RULE_WORDS[rule.kind]), others];
  }

  private addTable(part: string, headings: readonly string[], records: MemoryRows): void {
    this.place(part, turn(this.shuffled(turn([headings.map((heading) => this.label(heading)), ...records]))));
  }

  /** Anywhere on its sheet, perhaps under a title, perhaps named by whole columns. */
  private place(part: string, rows: MemoryRows): void {
    const title = this.pick<MemoryRows>([[], [["Plan 2027, draft 3"]], [["Plan"], [], ["Budget", 250], []]]);
    const at = localAddress({ row: this.pick([0, 1, 7]), column: this.pick([0, 2]) });
    const area = this.workbook.put(part, at, [...title, ...rows]);
    this.workbook.define(`Portfolio_${part}`, this.chance() ? area : `${part}!$A:$Z`);
  }

  private label(text: string): MemoryCell {
    if (String(Number(text)) === text && this.chance()) return Number(text);
    return this.pick([text, text.toUpperCase(), `\u00a0${text.toLowerCase()} `, text.normalize("NFD")]);
  }

  private shuffled<Item>(items: readonly Item[]): Item[] {
    const keyed = items.map((item) => ({ item, key: this.random() }));
    return keyed.sort((first, second) => first.key - second.key).map(({ item }) => item);
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  private chance(): boolean {
    return this.random() < 0.5;
  }
}

function turn(rows: MemoryRows): MemoryCell[][] {
  const length = Math.max(...rows.map((row) => row.length));
  return Array.from({ length }, (_, column) => rows.map((row) => row[column] ?? null));
}

/** The limits table starts with an unbounded row for each measure. */
export function layOut(problem: Problem, seed: number): MemoryWorkbook {
  return new Author(problem, seed).write();
}
