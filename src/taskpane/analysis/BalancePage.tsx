import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { mapMeasuresOf } from "../../analysis/bubble-map";
import {
  categoryName,
  costName,
  describeBalance,
  describeMap,
  describeNearBorders,
  mapMeasureName,
} from "../../analysis/words";
import type { Balance, BubbleMap, MapMeasure } from "../../model/analysis";
import type { Problem } from "../../model/problem";
import { formatNumber } from "../../model/words";
import { Hint } from "../ui/Hint";
import { Section } from "../ui/Section";
import { Asking } from "./Asking";
import { Bar } from "./charts/Bar";
import { BubbleChart } from "./charts/BubbleChart";
import { FigureTable } from "./FigureTable";
import type { PageProps } from "./page";
import { useAnalysisStyles } from "./styles";
import { ZoneList } from "./ZoneList";

const FIRST_CATEGORIES = 8;
const AXES = [
  { side: "y", label: "Up" },
  { side: "x", label: "Across" },
] as const;

export function BalancePage({ model: { problem }, result, questions }: PageProps): ReactElement {
  const { balance } = result.analysis;
  const map = balance?.map;
  return (
    <Asking
      questions={questions}
      query={{ kind: "balance" }}
      activity="Drawing the map…"
      answer={balance ? describeBalance(problem, balance) : null}
    >
      {balance && map && (
        <MapSection
          problem={problem}
          balance={{ ...balance, map }}
          onChoose={(axes) => questions.ask({ kind: "balance", ...axes })}
        />
      )}
      {balance && <MixSection problem={problem} balance={balance} />}
    </Asking>
  );
}

interface MapSectionProps {
  readonly problem: Problem;
  readonly balance: Balance & { readonly map: BubbleMap };
  readonly onChoose: (axes: Record<"x" | "y", MapMeasure>) => void;
}

function MapSection({ problem, balance, onChoose }: MapSectionProps): ReactElement {
  const styles = useAnalysisStyles();
  const { map } = balance;
  const measures = mapMeasuresOf(problem);
  const shown = { x: map.x.measure, y: map.y.measure };
  // Choosing the measure that the other axis shows swaps the two.
  const choose = (side: "x" | "y", measure: MapMeasure): void =>
    onChoose(Object.values(shown).includes(measure) ? { x: shown.y, y: shown.x } : { ...shown, [side]: measure });
  return (
    <Section title="Bubble map">
      <div className={styles.pair}>
        {AXES.map(({ side, label }) => (
          <Field key={side} label={label} size="small">
            <Select
              className={styles.select}
              value={measures.indexOf(shown[side])}
              onChange={(_, { value }) => choose(side, measures[Number(value)])}
            >
              {measures.map((measure, index) => (
                <option key={measure} value={index}>
                  {mapMeasureName(problem, measure)}
                </option>
              ))}
            </Select>
          </Field>
        ))}
      </div>
      <BubbleChart problem={problem} map={map} />
      <Hint>{describeMap(problem, balance)}</Hint>
      <ZoneList problem={problem} map={map} />
      <Hint>{describeNearBorders(problem, map)}</Hint>
    </Section>
  );
}

function MixSection({ problem, balance }: { readonly problem: Problem; readonly balance: Balance }): ReactElement {
  const title = "Mix by category";
  if (balance.mix.length === 0) return <Section title={title} hint="Give the projects a Category column to see it." />;
  const cost = costName(problem, balance);
  const amounts = balance.mix.map((category) => (cost === null ? category.chosen : category.cost));
  const largest = Math.max(...amounts);
  const rows = [...balance.mix.keys()]
    .sort((first, second) => amounts[second] - amounts[first])
    .map((index) => {
      const category = balance.mix[index];
      return {
        name: <Bar label={categoryName(category)} share={largest > 0 ? amounts[index] / largest : 0} isStacked />,
        figures: [
          ...(cost === null ? [] : [formatNumber(category.cost)]),
          `${category.chosen}\u00A0of\u00A0${category.candidates}`,
        ],
      };
    });
  return (
    <Section title={title}>
      <FigureTable
        label={title}
        headings={["Category", ...(cost === null ? [] : [cost]), "Chosen"]}
        rows={rows}
        first={FIRST_CATEGORIES}
      />
    </Section>
  );
}
