import type { Settings } from "../../model/settings";
import { INPUT_NAMES, SETTING_HEADINGS, SETTING_LABELS } from "../../read/names";
import { INPUT_STYLES, type Entry, type InputTable } from "./input-sheet";

export interface SettingRow {
  readonly label: string;
  readonly value: Entry;
  readonly note: string;
}

export function settingsTable(settings: Settings, more: readonly SettingRow[] = []): InputTable {
  const rows: readonly SettingRow[] = [
    { label: SETTING_LABELS.top, value: settings.top, note: "How many of the best portfolios to rank." },
    {
      label: SETTING_LABELS.timeLimitSeconds,
      value: settings.timeLimitSeconds,
      note: "Seconds until the search stops with its best so far.",
    },
    { label: SETTING_LABELS.errorMargin, value: settings.errorMargin, note: "How far your figures may be off." },
    ...more,
  ];
  return {
    name: INPUT_NAMES.settings,
    columns: [
      { heading: SETTING_HEADINGS.setting, holds: "label", leastWidth: 22 },
      { heading: SETTING_HEADINGS.value, holds: "number", leastWidth: 14 },
      { heading: "", holds: "note" },
    ],
    records: rows.map(({ label, value, note }) => [label, value, note]),
    spareRows: 0,
    styleAt: (record, column) =>
      column === 1 && rows[record].label === SETTING_LABELS.errorMargin ? INPUT_STYLES.percentage : undefined,
  };
}
