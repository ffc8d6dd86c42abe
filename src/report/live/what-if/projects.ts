import { localAddress, type Rectangle } from "../../../workbook/address";
import { FORMATS } from "../../number-formats";
import { cell, type SheetBuilder } from "../../sheet-builder";
import { HIGHLIGHTS, numberStyle, STYLES, vary } from "../../styles";
import { referenceIn } from "../working-sheet";
import { COLUMNS, ROWS, styled, tickCells, type WhatIf } from "./layout";

const TICK = vary(STYLES.input, { align: "center" });
const CHECK = vary(STYLES.cell, { indent: 1 });

/** The projects with their ticks. Returns the cells that say what each one breaks. */
export function addProjects(sheet: SheetBuilder, { report, workings, verdicts }: WhatIf): Rectangle {
  const { flags, chances } = workings.portfolio;
  const recommended = new Set(report.result.withInteractions.portfolios.at(0)?.projects);
  sheet.nextRow = ROWS.headings;
  sheet.addRow([
    cell("Project", STYLES.heading),
    cell("In (1) or out (0)", STYLES.headingCenter),
    cell("Recommended", STYLES.headingCenter),
    cell("Chance", STYLES.headingRight),
    cell("Check", vary(STYLES.heading, { indent: 1 })),
  ]);
  report.model.problem.projects.forEach(({ name }, project) => {
    const isIn = flags.values[project];
    const chance = `IF(${referenceIn(flags.cells, project)}=1,${referenceIn(chances.cells, project)},"")`;
    sheet.addRow([
      cell(name, STYLES.cellWrapped),
      cell(isIn, TICK),
      cell(recommended.has(project) ? "✓" : null, STYLES.cellCenter),
      { value: isIn ? chances.values[project] : "", formula: chance, style: numberStyle(FORMATS.percent) },
      styled(verdicts.ofProject(project), CHECK),
    ]);
  });

  const { row, rows, column } = tickCells(report);
  const names = { row, rows, column: COLUMNS.project, columns: 1 };
  const checks = { ...names, column: COLUMNS.projectCheck };
  const isTicked = `$${localAddress({ row, column })}=1`;
  const isBroken = `${localAddress({ row, column: checks.column })}<>""`;
  const chance = localAddress({ row, column: COLUMNS.chance });
  const isImpossible = `OR(N(${chance})<0,ROUND(N(${chance}),9)>1)`;
  sheet.highlights.push(
    { kind: "formula", cells: { ...names, column: COLUMNS.chance }, formula: isImpossible, style: HIGHLIGHTS.caution },
    { kind: "formula", cells: names, formula: isTicked, style: { ...HIGHLIGHTS.chosen, bold: true } },
    { kind: "formula", cells: checks, formula: isBroken, style: HIGHLIGHTS.bad },
  );
  return checks;
}
