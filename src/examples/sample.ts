// Next year's investment plan of an invented grocery chain. Money is in thousands of euros, over five years.
import type { ChanceEffect, Measure, MeasureKind, PairEffect, Problem } from "../model/problem";

// prettier-ignore
const ROWS = [
  // Project                       Category        Capital  IT days  Margin  Savings  Customer  Climate  Chance
  ["Flagship store refit",         "Stores",           900,      20,   1750,       0,        8,       2,   0.85],
  ["Riverside superstore",         "Stores",          1600,      60,   3700,       0,        6,       0,   0.8],
  ["Riverside express shops",      "Stores",           700,      40,   1800,       0,        6,       1,   0.8],
  ["Self-checkout",                "Stores",           550,     140,      0,    1150,        3,       0,   0.9],
  ["Electronic shelf labels",      "Stores",           600,     110,    150,     650,        2,       3,   0.9],
  ["In-store bakeries",            "Stores",           450,      10,    900,       0,        7,       0,   0.75],
  ["Web shop relaunch",            "Online",           500,     260,   1000,       0,        7,       0,   0.75],
  ["Home delivery",                "Online",           850,     180,   2200,       0,        9,       0,   0.65],
  ["Click and collect",            "Online",           350,     120,    950,       0,        7,       1,   0.8],
  ["Delivery app partnership",     "Online",           150,      60,    700,       0,        5,       0,   0.8],
  ["Loyalty app",                  "Online",           400,     200,    750,       0,        8,       0,   0.7],
  ["Customer data platform",       "Systems",          350,     220,    200,     100,        2,       0,   0.85],
  ["Demand forecasting",           "Systems",          400,     190,    200,     900,        3,       7,   0.6],
  ["Fresh food markdowns",         "Systems",          250,     130,    100,     450,        2,       8,   0.65],
  ["Card security upgrade",        "Systems",          200,      90,      0,       0,        1,       0,   1],
  ["Warehouse automation",         "Supply chain",    1400,     240,      0,    3100,        1,       2,   0.7],
  ["Second chilled depot",         "Supply chain",    1100,      70,    500,    1400,        3,       1,   0.85],
  ["Electric vans",                "Supply chain",     500,      20,      0,     550,        2,       9,   0.9],
  ["Rooftop solar",                "Energy",           650,      10,      0,     850,        1,      10,   0.95],
  ["Low-energy refrigeration",     "Energy",           600,      10,      0,     950,        1,       9,   0.9],
] as const;

type Row = (typeof ROWS)[number];
type Name = Row[0];

function at(name: Name): number {
  return ROWS.findIndex((row) => row[0] === name);
}

function pair(one: Name, another: Name, effect: number): PairEffect {
  return { first: Math.min(at(one), at(another)), second: Math.max(at(one), at(another)), effect };
}

function chance(affected: Name, cause: Name, effect: number): ChanceEffect {
  return { affected: at(affected), cause: at(cause), effect };
}

function measure(name: string, kind: MeasureKind, figure: (row: Row) => number, more: Partial<Measure> = {}): Measure {
  return { name, kind, weight: kind === "score" ? 0 : 1, own: ROWS.map(figure), pairs: [], errorMargin: null, ...more };
}

const CAPITAL = measure("Capital", "input", (row) => row[2], {
  // The same building work or cabling serves both.
  pairs: [
    pair("Flagship store refit", "In-store bakeries", -120),
    pair("Flagship store refit", "Low-energy refrigeration", -150),
    pair("Self-checkout", "Electronic shelf labels", -140),
    pair("Home delivery", "Electric vans", -250),
  ],
});

// The IT team is paid either way, so its time is a limit and no cost.
const IT_DAYS = measure("IT days", "input", (row) => row[3], {
  weight: 0,
  pairs: [
    pair("Self-checkout", "Card security upgrade", -40),
    pair("Home delivery", "Click and collect", -60),
    pair("Loyalty app", "Customer data platform", -80),
    pair("Demand forecasting", "Fresh food markdowns", -70),
  ],
});

const MARGIN = measure("Added margin", "output", (row) => row[4], {
  // The negative pairs compete for the same customers.
  pairs: [
    pair("Riverside superstore", "Riverside express shops", -1300),
    pair("Home delivery", "Delivery app partnership", -600),
    pair("Click and collect", "Delivery app partnership", -200),
    pair("Web shop relaunch", "Click and collect", 300),
    pair("Loyalty app", "Customer data platform", 700),
  ],
});

const SAVINGS = measure("Cost savings", "output", (row) => row[5], {
  pairs: [
    pair("Electronic shelf labels", "Fresh food markdowns", 750),
    pair("Demand forecasting", "Warehouse automation", 400),
    pair("Electric vans", "Rooftop solar", 200),
    pair("Rooftop solar", "Low-energy refrigeration", -150),
  ],
});

const CUSTOMER = measure("Customer score", "score", (row) => row[6]);
const CLIMATE = measure("Climate score", "score", (row) => row[7]);
const MEASURES = [CAPITAL, IT_DAYS, MARGIN, SAVINGS, CUSTOMER, CLIMATE];

export const SAMPLE: Problem = {
  projects: ROWS.map((row) => ({
    name: row[0],
    force: row[0] === "Card security upgrade" ? "in" : null,
    probability: row[8],
    minSize: null,
    maxSize: null,
    categories: [row[1]],
  })),
  measures: MEASURES,
  chanceEffects: [
    chance("Home delivery", "Web shop relaunch", 0.15),
    chance("Loyalty app", "Customer data platform", 0.15),
    chance("Demand forecasting", "Customer data platform", 0.2),
    chance("Fresh food markdowns", "Demand forecasting", 0.2),
    // Opening a superstore takes the logistics team away from the warehouse.
    chance("Warehouse automation", "Riverside superstore", -0.15),
  ],
  limits: [
    { measure: "size", category: null, min: null, max: 12 },
    { measure: MEASURES.indexOf(CAPITAL), category: null, min: null, max: 6000 },
    { measure: MEASURES.indexOf(IT_DAYS), category: null, min: null, max: 1100 },
    { measure: MEASURES.indexOf(CUSTOMER), category: null, min: 35, max: null },
    { measure: MEASURES.indexOf(CLIMATE), category: null, min: 15, max: null },
    { measure: MEASURES.indexOf(CAPITAL), category: "Energy", min: 500, max: null },
    { measure: "size", category: "Online", min: null, max: 3 },
  ],
  rules: [
    { kind: "requires", project: at("Click and collect"), others: [at("Web shop relaunch")] },
    {
      kind: "requiresOneOf",
      project: at("Home delivery"),
      others: [at("Warehouse automation"), at("Second chilled depot")],
    },
    { kind: "excludes", project: at("Warehouse automation"), others: [at("Second chilled depot")] },
    {
      kind: "atLeast",
      count: 1,
      members: [at("Flagship store refit"), at("Riverside superstore"), at("Riverside express shops")],
    },
  ],
};
