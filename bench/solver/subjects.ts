// The models to time: seeded ones, or the workbooks in some folders.
import { readdirSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { openBook } from "../../src/cli/files";
import type { Problem } from "../../src/model/problem";
import { budgetsModel, officeModel, synergyModel, variantsModel } from "./models";

export interface Subject {
  readonly name: string;
  /** Ratios are averaged by group. */
  readonly group: string;
  load(): Problem | Promise<Problem>;
}

const seed = 7;

function office(group: string, kind: string, projects: number, links: number): Subject {
  return { group, name: `${kind}-${projects}`, load: () => officeModel({ projects, links, seed }) };
}

export const SEEDED: readonly Subject[] = [
  office("office", "sparse", 50, 1),
  office("office", "sparse", 100, 1),
  office("office", "sparse", 200, 1),
  office("office", "linked", 50, 3),
  { group: "knapsack", name: "budgets-60", load: () => budgetsModel({ projects: 60, budgets: 5, seed }) },
  { group: "knapsack", name: "variants-100", load: () => variantsModel({ projects: 100, seed }) },
  { group: "knapsack", name: "synergy-100", load: () => synergyModel({ projects: 100, density: 0.25, seed }) },
  office("large", "linked", 150, 3),
  office("large", "sparse", 500, 1),
  office("large", "sparse", 1000, 1),
  office("large", "full", 30, Infinity),
];

export function workbooksIn(folder: string): Subject[] {
  return readdirSync(folder)
    .filter((file) => /^[^~].*\.xls[xm]$/i.test(file))
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .map((file) => ({
      name: basename(file, extname(file)),
      group: basename(folder),
      load: async () => (await openBook(join(folder, file))).model.problem,
    }));
}
