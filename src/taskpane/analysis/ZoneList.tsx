import type { ReactElement } from "react";
import { zoneOf } from "../../analysis/bubble-map";
import { zoneName } from "../../analysis/words";
import type { BubbleMap, Zone } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { formatNumber, listNames } from "../../model/words";
import { Hint } from "../ui/Hint";
import { Disclosure } from "./Disclosure";
import { useAnalysisStyles } from "./styles";

const MOST_NAMES = 40;

/** The four zones with their counts. Each opens to name its projects. */
export function ZoneList({ problem, map }: { readonly problem: Problem; readonly map: BubbleMap }): ReactElement {
  const styles = useAnalysisStyles();
  const namesIn = (zone: Zone, selected: boolean): string => {
    const inside = problem.projects.filter((_, project) => {
      const { x, y } = zoneOf(map, map.bubbles[project]);
      return x === zone.x && y === zone.y && map.bubbles[project].selected === selected;
    });
    return (
      listNames(
        inside.map(({ name }) => name),
        MOST_NAMES,
      ) || "none"
    );
  };
  const summaryOf = (zone: Zone): ReactElement => (
    <>
      {zoneName(problem, map, zone)}
      <span className={styles.quiet}>
        {formatNumber(zone.chosen)} of {formatNumber(zone.candidates)} chosen
      </span>
    </>
  );
  return (
    <ul className={styles.list} aria-label="Zones">
      {map.zones.map((zone) => (
        <li key={zone.x + zone.y} className={styles.item}>
          <Disclosure summary={summaryOf(zone)}>
            <p className={styles.paragraph}>Chosen: {namesIn(zone, true)}.</p>
            <Hint>Not chosen: {namesIn(zone, false)}.</Hint>
          </Disclosure>
        </li>
      ))}
    </ul>
  );
}
