import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

export const useAnalysisStyles = makeStyles({
  answer: { ...typographyStyles.body1Strong, margin: 0, overflowWrap: "anywhere" },
  paragraph: { margin: 0, overflowWrap: "anywhere" },
  focusHolder: { outlineStyle: "none" },
  list: { listStyleType: "none", margin: 0, padding: 0, borderTop: RULE },
  item: { padding: `${tokens.spacingVerticalSNudge} 0`, borderBottom: RULE, overflowWrap: "anywhere" },
  quiet: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground3 },
  figure: { fontVariantNumeric: "tabular-nums", whiteSpace: "nowrap" },
  split: { display: "flex", justifyContent: "space-between", alignItems: "baseline", gap: tokens.spacingHorizontalS },
  pair: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: tokens.spacingHorizontalS },
  filters: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: tokens.spacingHorizontalS },
  /** Lets a drop-down list with long choices shrink to the pane. */
  select: { minWidth: 0, "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
});
