import { ArrowSwap20Regular } from "@fluentui/react-icons/svg/arrow-swap";
import { Briefcase20Regular } from "@fluentui/react-icons/svg/briefcase";
import { Gauge20Regular } from "@fluentui/react-icons/svg/gauge";
import { Link20Regular } from "@fluentui/react-icons/svg/link";
import { Table20Regular } from "@fluentui/react-icons/svg/table";
import { useState, type ReactElement } from "react";
import type { Change } from "../../workbook/changes";
import type { EditPanelProps } from "../panel";
import { Choice } from "../ui/Choice";
import { Notice } from "../ui/Notice";
import { Panel } from "../ui/Panel";
import { Stack } from "../ui/Stack";
import { InteractionForm } from "./InteractionForm";
import { LinkForm } from "./LinkForm";
import { MeasureForm } from "./MeasureForm";
import { ProjectForm } from "./ProjectForm";
import { RuleForm } from "./RuleForm";

const TITLE = "Add to the model";

const ADDITIONS = [
  {
    title: "Project",
    description: "Every table and matrix grows to match.",
    icon: <Briefcase20Regular />,
    Form: ProjectForm,
  },
  {
    title: "Interaction",
    description: "What changes when two projects both run.",
    icon: <ArrowSwap20Regular />,
    Form: InteractionForm,
  },
  { title: "Rule", description: "Projects that need or exclude each other.", icon: <Link20Regular />, Form: RuleForm },
  {
    title: "Measure",
    description: "Another cost, resource, value or score.",
    icon: <Gauge20Regular />,
    Form: MeasureForm,
  },
  {
    title: "A table I have",
    description: "A score table or a matrix, used where it stands.",
    icon: <Table20Regular />,
    Form: LinkForm,
  },
] as const;

/** A form stays open after adding, as one addition is often followed by another. */
export function AddPanel({ workbook, model, onApply, onClose }: EditPanelProps): ReactElement {
  const [addition, setAddition] = useState<(typeof ADDITIONS)[number] | null>(null);
  const [added, setAdded] = useState<readonly string[]>([]);

  async function add(changes: readonly Change[], message: string): Promise<void> {
    await onApply(changes);
    setAdded([...added, message]);
  }

  function goBack(): void {
    setAddition(null);
    setAdded([]);
  }

  const lead = added.length > 0 && (
    <div role="alert">
      <Notice intent="success">{added[added.length - 1]}</Notice>
    </div>
  );
  if (model && addition) {
    return (
      <addition.Form key={added.length} workbook={workbook} model={model} lead={lead} onAdd={add} onBack={goBack} />
    );
  }
  return (
    <Panel title={TITLE} onBack={onClose}>
      {lead}
      {model ? (
        <Stack>
          {ADDITIONS.map((choice) => (
            <Choice
              key={choice.title}
              title={choice.title}
              description={choice.description}
              icon={choice.icon}
              onClick={() => setAddition(choice)}
            />
          ))}
        </Stack>
      ) : (
        <Notice intent="warning">The workbook has a problem to fix before more can be added. Go back to see it.</Notice>
      )}
    </Panel>
  );
}
