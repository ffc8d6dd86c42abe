// The results that the user kept, side by side.
import type { Scenario } from "../model/scenario";
import type { Cell, CellStyle, SheetContent } from "../workbook/sheet";
import { headedSheet } from "./heading";
import { dateSerial, FORMATS, numberFormatFor, withoutDust } from "./number-formats";
import { RESULT_SHEET_TITLES, type Report } from "./report";
import { cell, type SheetBuilder } from "./sheet-builder";
import { HIGHLIGHTS, numberStyle, PALETTE, STYLES, vary } from "./styles";
import { widthFor } from "./text-fit";

const HEADING_ROW = 4;
const SCENARIOS_TO_A_PAGE = 7;
const INTRODUCTION = "As they were when kept. Shaded cells differ from the first.";
const WORD = vary(STYLES.cell, { align: "right" });
const BAND = vary(STYLES.cell, { bold: true, color: PALETTE.navy, fill: PALETTE.accentPale });

/** One row: a value for each scenario. */
interface Line {
  readonly label: string;
  readonly cells: readonly Cell[];
  readonly width: number;
}

export function scenariosSheet({ scenarios, model }: Report): SheetContent {
  const modelOrder = model.problem.projects.map(({ name }) => name);
  const overview = overviewLines(scenarios);
  const sections = [
    { title: "Totals", lines: totalLines(scenarios) },
    { title: "Limits", lines: limitLines(scenarios) },
    { title: "Projects", lines: projectLines(scenarios, modelOrder) },
  ].filter(({ lines }) => lines.length > 0);
  const all = [...overview, ...sections.flatMap(({ lines }) => lines)];
  const labels = all.map(({ label }) => label);
  const width = all.reduce((most, line) => Math.max(most, line.width), 0);
  const widths = [widthFor(labels, STYLES.cell, { least: 36, most: 56 }), ...scenarios.map(() => width)];

  const sheet = headedSheet(RESULT_SHEET_TITLES.scenarios, widths);
  sheet.addParagraph(scenarios.length > 0 ? INTRODUCTION : "No scenarios are kept.", STYLES.text);
  if (scenarios.length === 0) return sheet.build();
  sheet.nextRow = HEADING_ROW;
  const headings = scenarios.map(({ name }) => cell(name, STYLES.headingRight));
  sheet.addRow([cell("Scenario", STYLES.heading), ...headings], { height: 20 });
  addLines(sheet, overview);
  const firstCompared = sheet.nextRow;
  for (const { title, lines } of sections) {
    sheet.addRow([cell(title, BAND), ...scenarios.map(() => cell(null, BAND))], { height: 20 });
    addLines(sheet, lines);
  }
  shadeDifferences(sheet, firstCompared);
  return sheet.build({
    freeze: { rows: HEADING_ROW + 1, columns: 1 },
    print: {
      orientation: scenarios.length > 3 ? "landscape" : "portrait",
      pagesWide: Math.max(1, Math.ceil(scenarios.length / SCENARIOS_TO_A_PAGE)),
      pagesTall: null,
      repeatRows: { first: HEADING_ROW, last: HEADING_ROW },
      repeatColumns: { first: 0, last: 0 },
    },
  });
}

function addLines(sheet: SheetBuilder, lines: readonly Line[]): void {
  for (const { label, cells } of lines) sheet.addRow([cell(label, STYLES.cellWrapped), ...cells], { height: 17 });
}

function shadeDifferences(sheet: SheetBuilder, row: number): void {
  const cells = { row, column: 2, rows: sheet.nextRow - row, columns: sheet.columnWidths.length - 2 };
  if (cells.rows === 0 || cells.columns <= 0) return;
  const formula = `C${row + 1}&""<>$B${row + 1}&""`;
  sheet.highlights.push({ kind: "formula", cells, formula, style: HIGHLIGHTS.caution });
}

function numberLine(
  label: string,
  values: readonly (number | null)[],
  options: { signed?: boolean; base?: CellStyle } = {},
): Line {
  const { code, width } = numberFormatFor(values, options);
  const style = numberStyle(code, options.base);
  return { label, width, cells: values.map((value) => cell(value, style)) };
}

function wordLine(label: string, words: readonly (string | null)[]): Line {
  return { label, width: 0, cells: words.map((word) => cell(word, WORD)) };
}

function overviewLines(scenarios: readonly Scenario[]): Line[] {
  const revenues = scenarios.map(({ revenue }) => revenue);
  const [first] = revenues;
  const changes = revenues.map((revenue) =>
    revenue === null || first === null ? null : withoutDust(revenue - first, first),
  );
  const sizes = scenarios.map(({ revenue, projects }) => (revenue === null ? null : projects.length));
  const moments = scenarios.map(({ solvedAt }) => cell(dateSerial(solvedAt), numberStyle(FORMATS.moment)));
  return [
    numberLine("Revenue", revenues, { base: vary(STYLES.cell, { bold: true }) }),
    numberLine("Against the first", changes, { signed: true }),
    numberLine("Number of projects", sizes),
    wordLine("How sure", scenarios.map(certaintyOf)),
    { label: "Solved", width: 20, cells: moments },
  ];
}

function certaintyOf({ revenue, proven }: Scenario): string {
  if (revenue === null) return proven ? "None feasible" : "None found";
  return proven ? "Proven best" : "Not proven";
}

/** A line for each label that any scenario has a number for. */
function linesByLabel(numbers: readonly ReadonlyMap<string, number>[]): Line[] {
  const labels = new Set(numbers.flatMap((byLabel) => [...byLabel.keys()]));
  return [...labels].map((label) =>
    numberLine(
      label,
      numbers.map((byLabel) => byLabel.get(label) ?? null),
    ),
  );
}

function totalLines(scenarios: readonly Scenario[]): Line[] {
  return linesByLabel(scenarios.map(({ totals }) => new Map(totals.map(({ measure, total }) => [measure, total]))));
}

function limitLines(scenarios: readonly Scenario[]): Line[] {
  return linesByLabel(scenarios.map(boundsOf));
}

/** Where several rows limit one measure, the tightest is the one that counts. */
function boundsOf({ limits }: Scenario): Map<string, number> {
  const bounds = new Map<string, number>();
  for (const { name, min, max } of limits) {
    const [least, most] = [`${name}, at least`, `${name}, at most`];
    if (min !== null) bounds.set(least, Math.max(min, bounds.get(least) ?? min));
    if (max !== null) bounds.set(most, Math.min(max, bounds.get(most) ?? max));
  }
  return bounds;
}

/** The projects that any scenario holds or forces: those of the model in its order, then those that have left it. */
function projectLines(scenarios: readonly Scenario[], modelOrder: readonly string[]): Line[] {
  const marks = scenarios.map(marksOf);
  const names = new Set([...modelOrder, ...marks.flatMap((byName) => [...byName.keys()])]);
  return [...names]
    .filter((name) => marks.some((byName) => byName.has(name)))
    .map((name) =>
      wordLine(
        name,
        marks.map((byName) => byName.get(name) ?? null),
      ),
    );
}

function marksOf({ projects, forcedIn, forcedOut }: Scenario): Map<string, string> {
  const marks = new Map(projects.map((name) => [name, "✓"]));
  for (const name of forcedIn) marks.set(name, marks.has(name) ? "forced ✓" : "forced in");
  for (const name of forcedOut) marks.set(name, "forced out");
  return marks;
}
