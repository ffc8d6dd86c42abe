// The workbooks that are timed: up to each limit, and just past it.
import { CAPACITY } from "../../src/model/settings";
import { createRandom } from "../../src/solver/random";
import { writeWorkbook, type Row, type Sheets } from "./files";

export interface Subject {
  readonly name: string;
  readonly isRefused?: boolean;
  readonly build: () => Uint8Array;
}

interface Size {
  readonly projects: number;
  readonly measures: number;
  readonly interactions: number;
}

const MEGABYTE = 1024 * 1024;
const SMALL: Size = { projects: 10, measures: 2, interactions: 10 };
const AT_EVERY_LIMIT: Size = CAPACITY;

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function limitsOf(measures: readonly string[]): Row[] {
  return [["Measure", "Kind", "Max"], ...measures.map((name, index) => [name, index % 2 ? "Output" : "Input", 1e6])];
}

/** Two inputs, two outputs and the probabilities, with every cell filled. */
function withFullMatrices(count: number): Sheets {
  const random = createRandom(1);
  const names = times(count, (project) => `Project ${project + 1}`);
  const matrix = (valueAt: (row: number, column: number) => number): Row[] => [
    [null, ...names],
    ...names.map((name, row) => [name, ...times(count, (column) => valueAt(row, column))]),
  ];
  const symmetric = (): Row[] => {
    const half = times(count, (row) => times(row + 1, () => Math.ceil(random() * 1e5) / 100));
    return matrix((row, column) => half[Math.max(row, column)][Math.min(row, column)]);
  };
  return {
    Projects: [["Project"], ...names.map((name) => [name])],
    Limits: limitsOf(["Capital", "Sales", "Labour", "Savings"]),
    Input_Capital: symmetric(),
    Output_Sales: symmetric(),
    Input_Labour: symmetric(),
    Output_Savings: symmetric(),
    Probability: matrix((row, column) => (row === column ? 0.5 : Math.ceil(random() * 100) / 1e5)),
  };
}

/** `prefix` starts the projects' names in the list; any but "Project" makes every row of it wrong. */
function withList({ projects, measures, interactions }: Size, prefix = "Project"): Sheets {
  const random = createRandom(1);
  const amount = (): number => Math.ceil(random() * 1e5) / 100;
  const names = times(measures, (measure) => `Measure ${measure + 1}`);
  const row = (index: number): Row => {
    const [first, step] = [index % projects, 1 + Math.floor(index / projects)];
    return [
      `${prefix} ${first + 1}`,
      `${prefix} ${((first + step) % projects) + 1}`,
      names[index % measures],
      amount(),
    ];
  };
  return {
    Projects: [
      ["Project", ...names],
      ...times(projects, (project) => [`Project ${project + 1}`, ...names.map(amount)]),
    ],
    Limits: limitsOf(names),
    Interactions: [["Project", "With", "Measure", "Effect"], ...times(interactions, row)],
  };
}

function count(number: number): string {
  return number.toLocaleString("en-US");
}

function listed(size: Size): Subject {
  const name = `${count(size.projects)} projects, ${size.measures} measures, ${count(size.interactions)} listed interactions`;
  return { name, build: () => writeWorkbook(withList(size)) };
}

function matrices(projects: number): Subject {
  return { name: `${projects} projects, five full matrices`, build: () => writeWorkbook(withFullMatrices(projects)) };
}

function besideLedger(megabytes: number): Subject {
  const build = (): Uint8Array => writeWorkbook(withList(SMALL), { unrelatedBytes: megabytes * MEGABYTE });
  return { name: `10 projects beside an unrelated sheet of ${megabytes} MB`, build };
}

const REFUSED: readonly Subject[] = [
  listed({ ...SMALL, projects: CAPACITY.projects + 1 }),
  listed({ ...SMALL, measures: CAPACITY.measures + 1 }),
  listed({ projects: 2000, measures: 2, interactions: CAPACITY.interactions + 1 }),
  matrices(600),
  {
    name: `${count(CAPACITY.listedPortfolios + 1)} portfolios to list`,
    build: () =>
      writeWorkbook({ ...withList(SMALL), Settings: [["Portfolios to list", CAPACITY.listedPortfolios + 1]] }),
  },
  besideLedger(CAPACITY.fileBytes / MEGABYTE + 1),
  {
    name: "A sheet that unpacks to 300 MB of spaces",
    build: () => writeWorkbook(withList(SMALL), { padding: 300 * MEGABYTE }),
  },
  {
    name: "200,000 listed interactions, every name misspelt",
    build: () => writeWorkbook(withList({ projects: 2000, measures: 2, interactions: 200_000 }, "Projet")),
  },
];

export const SUBJECTS: readonly Subject[] = [
  listed(SMALL),
  ...[100, 200, 300, 400].map(matrices),
  listed({ projects: 1000, measures: 100, interactions: 100_000 }),
  listed({ projects: 2000, measures: 100, interactions: 200_000 }),
  listed(AT_EVERY_LIMIT),
  besideLedger(100),
  besideLedger(CAPACITY.fileBytes / MEGABYTE - 1),
  ...REFUSED.map((subject) => ({ ...subject, isRefused: true })),
];
