// The workbooks that are timed: up to each limit, and just past it.
import { CAPACITY } from "../../src/model/settings";
import { writeWorkbook } from "./files";
import { withFullMatrices, withList, type Size } from "./models";

export interface Subject {
  readonly name: string;
  readonly isRefused?: boolean;
  readonly build: () => Uint8Array;
}

const MEGABYTE = 1024 * 1024;
const SMALL: Size = { projects: 10, measures: 2, interactions: 10 };
const AT_EVERY_LIMIT: Size = CAPACITY;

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

/** The zip's list of contents gives the padded sheet 1 MB. */
function understated(padding: number): Uint8Array {
  const bytes = Buffer.from(writeWorkbook(withList(SMALL), { padding }));
  const sizeBeforeName = 22;
  bytes.writeUInt32LE(MEGABYTE, bytes.lastIndexOf("xl/Projects.xml") - sizeBeforeName);
  return bytes;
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
  { name: "A sheet that unpacks far past the size that it declares", build: () => understated(300 * MEGABYTE) },
  {
    name: "200,000 listed interactions, every name misspelt",
    build: () => writeWorkbook(withList({ projects: 2000, measures: 2, interactions: 200_000 }, "Projet")),
  },
];

export const TO_READ: readonly Subject[] = [
  listed(SMALL),
  ...[100, 200, 300, 400].map(matrices),
  listed({ projects: 1000, measures: 100, interactions: 100_000 }),
  listed({ projects: 2000, measures: 100, interactions: 200_000 }),
  listed(AT_EVERY_LIMIT),
  besideLedger(100),
  besideLedger(CAPACITY.fileBytes / MEGABYTE - 1),
  ...REFUSED.map((subject) => ({ ...subject, isRefused: true })),
];

function ranked(projects: number, top: number): Subject {
  const build = (): Uint8Array => {
    const model = withList({ projects, measures: 2, interactions: projects });
    const Limits = [
      ["Measure", "Kind", "Max"],
      ["Measure 1", "Input", 100 * projects],
      ["Measure 2", "Output"],
    ];
    return writeWorkbook({ ...model, Limits, Settings: [["Portfolios to list", top]] });
  };
  return { name: `${count(projects)} projects, ${count(top)} listed portfolios`, build };
}

export const TO_WRITE: readonly Subject[] = [
  ranked(50, CAPACITY.listedPortfolios / 2),
  ranked(50, CAPACITY.listedPortfolios),
  ranked(2000, CAPACITY.listedPortfolios),
  matrices(300),
  listed({ projects: 1000, measures: 100, interactions: 100_000 }),
  listed({ projects: 2000, measures: 100, interactions: 200_000 }),
  listed(AT_EVERY_LIMIT),
  besideLedger(100),
];
