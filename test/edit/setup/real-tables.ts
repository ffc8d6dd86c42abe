// Tables as people keep them, each with what set-up should make of it. All list the same four projects.
import { formula, turned, type Rows } from "../books";

export const PROJECTS = ["New CRM", "Cost reduction drive", "Total quality", "Warehouse"];
const [A, B, C, D] = PROJECTS;

interface RealTable {
  readonly blocks: Record<string, Rows>;
  /** The cells that should get the name. */
  readonly area: string;
  readonly roles: Record<string, string>;
  /** Reading has something to say of it, such as a score that no limit uses. */
  readonly hasWarning?: boolean;
}

// prettier-ignore
export const REAL_TABLES: Record<string, RealTable> = {
  "a title and a budget above": {
    blocks: { "Plan!A1": [["Investment plan 2027"], ["Budget", 500], [], ["Project", "Cost", "Benefit"], [A, 120, 300], [B, 200, 410], [C, 90, 100], [D, 340, 720]] },
    area: "Plan!A4:C8",
    roles: { Cost: "cost ≤ 500", Benefit: "value" },
  },
  "a title and a budget that touch the headings": {
    blocks: { "Plan!B2": [["Candidates"], ["Budget: €500"], ["Initiative", "Owner", "Capex (k€)", "NPV (k€)", "IRR"], [A, "Ann", 120, 300, 0.2], [B, "Bo", 200, 410, 0.1], [C, "Ann", 90, 100, 0.3], [D, "Cy", 340, 720, 0.2]] },
    area: "Plan!B4:F8",
    roles: { "Capex (k€)": "limit ≤ 500", "NPV (k€)": "value" },
  },
  "a model for Excel's Solver, with decisions and a totals row that has no label": {
    blocks: { "Plan!A1": [["Project", "Do it?", "NPV", "Year 1", "Year 2"], [A, 1, 300, 120, 20], [B, 0, 410, 200, 80], [C, 1, 100, 90, 0], [D, 0, 720, 340, 60],
      [null, null, formula("SUMPRODUCT(B2:B5,C2:C5)", 400), formula("SUMPRODUCT(B2:B5,D2:D5)", 210), formula("SUMPRODUCT(B2:B5,E2:E5)", 20)], [null, null, null, "<=", "<="], [null, null, "Available", 500, 100]] },
    area: "Plan!A1:E5",
    roles: { NPV: "value", "Year 1": "limit ≤ 500", "Year 2": "limit ≤ 100" },
  },
  "headings on two rows, with years": {
    blocks: { "Plan!B3": [["Project", "Spend", null, "Return"], [null, 2027, 2028, null], [A, 120, 20, 300], [B, 200, 80, 410], [C, 90, 0, 100], [D, 340, 60, 720], ["Total", 750, 160, 1530], ["Budget", 500, 100]] },
    area: "Plan!B3:E8",
    roles: { "Spend 2027": "cost ≤ 500", "Spend 2028": "cost ≤ 100", Return: "value" },
  },
  "years as the only headings of the costs, and their total": {
    blocks: { "Plan!A1": [["Limit", 500, 100], ["Name", 2027, 2028, "Total cost", "Value"], [A, 120, 20, 140, 300], [B, 200, 80, 280, 410], [C, 90, 0, 90, 100], [D, 340, 60, 400, 720]] },
    area: "Plan!A2:E6",
    roles: { 2027: "cost ≤ 500", 2028: "cost ≤ 100", Value: "value" },
  },
  "projects across the columns, with what is used and available on the right": {
    blocks: { "Plan!A1": [["Capital budgeting"], [], [null, A, B, C, D, "Used", null, "Budget"], ["Investment", 120, 200, 90, 340, formula("SUMPRODUCT(B4:E4,B7:E7)", 210), "<=", 500],
      ["Engineers", 2, 3, 1, 4, formula("SUMPRODUCT(B5:E5,B7:E7)", 3), "<=", 6], ["NPV", 300, 410, 100, 720, formula("SUMPRODUCT(B6:E6,B7:E7)", 400)], ["Selected", 1, 0, 1, 0]] },
    area: "Plan!A3:E7",
    roles: { Investment: "limit ≤ 500", Engineers: "limit ≤ 6", NPV: "value" },
  },
  "projects across the columns, with a row of words": {
    blocks: { "Plan!C2": turned([["Project", "Department", "Cost", "Revenue", "Chance of success"], [A, "Sales", 120, 300, 0.9], [B, "Plant", 200, 410, 0.5], [C, "Plant", 90, 100, 1], [D, "Sales", 340, 720, 0.75]]) },
    area: "Plan!C2:G6",
    roles: { Department: "category", Cost: "cost", Revenue: "value", "Chance of success": "probability" },
  },
  "an empty column, an empty row, and an ID beside the name": {
    blocks: { "Plan!A1": [["ID", "Title", "Cost", null, "Savings", "Strategic fit", "Likelihood %"], [101, A, 120, null, 300, 4, 90], [102, B, 200, null, 410, 2, 50], [], [103, C, 90, null, 100, 5, 100], [104, D, 340, null, 720, 3, 75]] },
    area: "Plan!A1:G6",
    roles: { Cost: "cost", Savings: "value", "Strategic fit": "score", "Likelihood %": "probability" },
    hasWarning: true,
  },
  "a box of budgets beside it, and a column of obligations": {
    blocks: {
      "Plan!A1": [["Project", "Cost", "Staff days", "Value", "Must do"], [A, 120, 30, 300, "no"], [B, 200, 10, 410, "no"], [C, 90, 25, 100, "yes"], [D, 340, 40, 720, "no"]],
      "Plan!G1": [["Staff days available", 70], ["Total budget", 500]],
    },
    area: "Plan!A1:E5",
    roles: { Cost: "cost ≤ 500", "Staff days": "limit ≤ 70", Value: "value", "Must do": "force" },
  },
  "assumptions below it": {
    blocks: { "Plan!A1": [["Project", "Cost", "Value"], [A, 120, 300], [B, 200, 410], [C, 90, 100], [D, 340, 720], [], ["Discount rate", 0.08], ["Max spend", 500]] },
    hasWarning: true,
    area: "Plan!A1:C5",
    roles: { Cost: "cost ≤ 500", Value: "value" },
  },
  "a budget as its last row": {
    blocks: { "Plan!A1": [["Project", "Cost", "Value"], [A, 120, 300], [B, 200, 410], [C, 90, 100], [D, 340, 720], ["Capital budget", 500]] },
    area: "Plan!A1:C5",
    roles: { Cost: "cost ≤ 500", Value: "value" },
  },
  "groups with subtotals": {
    blocks: { "Plan!A1": [["Project", "Cost", "Value"], ["Sales"], [A, 120, 300], [B, 200, 410], ["Subtotal", 320, 710], ["Plant"], [C, 90, 100], [D, 340, 720], ["Subtotal", 430, 820], ["Total", 750, 1530]] },
    area: "Plan!A1:C10",
    roles: { Cost: "cost", Value: "value" },
  },
  "revenue, cost and the profit that follows from them": {
    blocks: { "Plan!A1": [["Project", "Revenue", "Cost", "Profit", "Rank"], [A, 300, 120, 180, 3], [B, 410, 200, 210, 2], [C, 100, 90, 10, 4], [D, 720, 340, 380, 1]] },
    area: "Plan!A1:E5",
    roles: { Cost: "limit", Profit: "value" },
  },
  "a budget in another unit, and other figures that are no budgets": {
    blocks: { "Plan!A1": [["Max projects", 3], ["Budget (M€)", 0.5], [], ["Project", "Capex (k€)", "Value (k€)"], [A, 120, 300], [B, 200, 410], [C, 90, 100], [D, 340, 720]] },
    area: "Plan!A4:C8",
    roles: { "Capex (k€)": "cost ≤ 500", "Value (k€)": "value" },
  },
  "two empty rows in the middle": {
    blocks: { "Plan!A1": [["Project", "Cost", "Value"], [A, 120, 300], [B, 200, 410], [], [], [C, 90, 100], [D, 340, 720]] },
    area: "Plan!A1:C7",
    roles: { Cost: "cost", Value: "value" },
  },
  "figures that follow from the cost and the benefit, or only sound like them": {
    blocks: { "Plan!A1": [["Project", "Year", "Priority", "Amount", "Cost avoidance", "Benefit/cost", "Margin %"], [A, 2027, 2, 120, 300, 2.5, 0.6], [B, 2028, 1, 200, 410, 2.05, 0.5], [C, 2027, 3, 90, 100, 1.1, 0.1], [D, 2028, 2, 340, 720, 2.1, 0.5]] },
    area: "Plan!A1:G5",
    roles: { Amount: "cost", "Cost avoidance": "value" },
  },
  "a cash flow": {
    blocks: { "Plan!A1": [["Project", "Year 0", "Year 1", "Year 2"], [A, -120, 100, 200], [B, -200, 110, 300], [C, -90, 50, 50], [D, -340, 320, 400]] },
    area: "Plan!A1:D5",
    roles: { "Year 0": "cost", "Year 1": "value", "Year 2": "value" },
  },
  "scores and their total for its only value": {
    blocks: { "Plan!A1": [["Project", "Cost", "Total score", "Strategic fit", "Feasibility"], [A, 120, 7, 4, 3], [B, 200, 6, 2, 4], [C, 90, 8, 5, 3], [D, 340, 5, 3, 2]] },
    area: "Plan!A1:E5",
    roles: { Cost: "limit", "Total score": "value", "Strategic fit": "score" },
    hasWarning: true,
  },
  "Spanish headings, the value first": {
    blocks: { "Plan!A1": [["Presupuesto", 500], [], ["Proyecto", "Beneficio", "Coste"], [A, 300, 120], [B, 410, 200], [C, 100, 90], [D, 720, 340]] },
    area: "Plan!A3:C7",
    roles: { Beneficio: "value", Coste: "cost ≤ 500" },
  },
  "headings in a language that we do not know, and numbers as text": {
    blocks: { "Plan!A1": [["Hanke", "Kulut", "Tuotto"], [A, "1 120,5", "3 000"], [B, "200", "410"], [C, "90", "100"], [D, "340", "720"]] },
    area: "Plan!A1:C5",
    roles: { Kulut: "cost", Tuotto: "value" },
  },
};
