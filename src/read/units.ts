// Currencies and scales, in a cell (`250k €`) or in a label's bracket (`Cost (k€)`).
import { splitBracket } from "./labels";

const CURRENCY_CODES =
  "USD EUR GBP CHF JPY CNY RMB INR CAD AUD NZD SGD HKD SEK NOK DKK PLN CZK HUF RON BRL MXN ZAR AED SAR KRW ILS";

/** A pattern for use with the `i` flag. */
export const CURRENCY = `(?:US|CA|AU|NZ|HK|[ACRS])?\\$|[€£¥₹₩₽₺₪]|${CURRENCY_CODES.replaceAll(" ", "|")}|kr\\.?|zł|Kč|Fr\\.?|Rs\\.?`;

export const MULTIPLIERS: Readonly<Record<string, number>> = {
  thousands: 1e3,
  thousand: 1e3,
  millions: 1e6,
  million: 1e6,
  billions: 1e9,
  billion: 1e9,
  mio: 1e6,
  mn: 1e6,
  mm: 1e6,
  bn: 1e9,
  k: 1e3,
  m: 1e6,
  b: 1e9,
};

const SCALED_UNIT = new RegExp(
  `^(?:in )?(?:${CURRENCY})? ?(${Object.keys(MULTIPLIERS).join("|")}|['’]?000s?)\\.? ?(?:of )?(?:${CURRENCY})?$`,
  "i",
);
const PLAIN_UNIT = new RegExp(
  `^(?:in )?(?:${CURRENCY}|[%#]|h|hrs|(?:(?:person|man|staff)[ -])?(?:hours|days|weeks|months|years)|FTEs?|people|points|pts|count|units|t|tonnes|[kMG]Wh?)$`,
  "i",
);

/** 1,000 for `Cost (k€)` or `Cost $000`; null if the label states no scale. */
export function scaleOf(label: string): number | null {
  const unit = splitBracket(label).bracket ?? / (\S{2,})$/.exec(label)?.[1] ?? "";
  const scale = SCALED_UNIT.exec(unit)?.[1].toLowerCase();
  return scale === undefined ? null : (MULTIPLIERS[scale] ?? 1e3);
}

/** True of `k€` and `days`, but not of `phase 2`, which could tell two things apart. */
export function isUnit(bracket: string): boolean {
  return SCALED_UNIT.test(bracket) || PLAIN_UNIT.test(bracket);
}

const PLAIN_CURRENCY = new RegExp(`^(?:in )?(?:${CURRENCY})$`, "i");

/** True of `Cost (€)`. */
export function isCurrency(label: string): boolean {
  return PLAIN_CURRENCY.test(splitBracket(label).bracket ?? "");
}
