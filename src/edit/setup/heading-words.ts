// What a heading's words say about its column. The first pattern that fits decides.
import { wordsOf } from "../../read/labels";

function anyWord(stems: string): RegExp {
  return new RegExp(`\\b(?:${stems.split(", ").join("|")})\\b`);
}

const MEANINGS = {
  probability: anyWord(
    "prob\\w*, chances?, likelihood, confidence, p success, success rate, pos, p?trs, \\w*wahrscheinlichkeit",
  ),
  mandatory: anyWord("mandatory, forced?, must( do| have)?, compulsory, committed, obligatoire"),
  decision: anyWord(
    "select\\w*, decisions?, cho(ose|sen|ice), includ\\w*, pick\\w*, solver, go no go, approved?, funded, binary",
  ),
  // These do not add up over a portfolio.
  ratio: anyWord(
    "roi, irr, bcr, ratio, benefits? (to )?costs?$, cost of delay, priority(?! score), ^year$, payback, rank\\w*, index, rate, per(?! (year|annum|month)), duration, start, end, date, cumul\\w*, risk\\w*",
  ),
  score: anyWord("scores?, fit, strateg\\w*, rating, alignment, impact, points, objectives?, importance"),
  netValue: anyWord("e?npv, net (present )?(value|benefits?|gain|return|income), profits?, van, kapitalwert"),
  value: anyWord(
    "values?, benefits?, revenues?, returns?, savings?, margins?, income, gains?, sales, payoff, outputs?, inflows?, valeur, nutzen, costs? (avoid\\w*|reductions?), ertrag, umsatz, einsparung\\w*, benefic[ei]o?s?, valor, ingresos",
  ),
  resource: anyWord(
    "ftes?, hours?, days?, weeks?, months?, staff\\w*, people, headcount, labou?r, engineer\\w*, effort, resources?, capacity, developers?, person(en)?tage, stunden, jours, horas",
  ),
  cost: anyWord(
    "costs?, capex, opex, invest\\w*, budgets?, spend\\w*, expen\\w*, capital, outlays?, outflows?, price, funding, inputs?, couts?, \\w*kosten, cost[eo]s?, inversion",
  ),
  category: anyWord("categor\\w*, types?, dep(ar)?t\\w*, division, unit, area, theme, group, class, region, segment"),
  id: anyWord("id, code, ref\\w*, no, nr, number"),
  project: anyWord("pro[jy]e\\w*, names?, titles?, initiatives?, proposals?, candidates?, options?, items?, nom"),
} as const;

export type Meaning = keyof typeof MEANINGS;

export function meaningOf(heading: string): Meaning | null {
  const words = wordsOf(heading);
  // "Staff cost" is money, not staff.
  if (MEANINGS.resource.test(words) && /\b(costs?|spend)\b/.test(words) && !MEANINGS.value.test(words)) return "cost";
  const meaning = (Object.keys(MEANINGS) as Meaning[]).find((other) => MEANINGS[other].test(words)) ?? null;
  // "Margin %" is a share, where "NPV at 8%" is an amount.
  return meaning === "value" && /(^|[^\d\s])\s*%/.test(heading) ? "ratio" : meaning;
}

/** Whether a label could stand beside the most that may be spent. */
export function isBudgetLabel(label: string): boolean {
  const words = wordsOf(label);
  const isLimit = anyWord(
    "budgets?, limits?, available, max(imum)?, cap, capacity, ceiling, envelopp?e, funds, presupuesto",
  ).test(words);
  return isLimit && !anyWord("used, remaining, left, unused, slack, spent, over, projects, rate").test(words);
}

/** `2027`, `FY27`, `Year 1`, `Q3`, or a date. */
export function isPeriod(heading: string): boolean {
  return /^(?:(?:fy|q|y|yr|year|period|quarter) ?\d+|(?:19|20)\d\d)\b/.test(wordsOf(heading));
}
