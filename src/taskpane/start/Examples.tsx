import { BookOpen20Regular } from "@fluentui/react-icons/svg/book-open";
import { DocumentAdd20Regular } from "@fluentui/react-icons/svg/document-add";
import { Lightbulb20Regular } from "@fluentui/react-icons/svg/lightbulb";
import type { ReactElement } from "react";
import type { ExampleName } from "../../examples/examples";
import { Choice } from "../ui/Choice";
import { Section } from "../ui/Section";

const EXAMPLES = [
  {
    name: "sample",
    icon: <Lightbulb20Regular />,
    title: "Sample",
    description: "A grocery chain, where ignoring interactions picks the wrong projects.",
  },
  {
    name: "paper",
    icon: <BookOpen20Regular />,
    title: "The paper's example",
    description: "Ten projects, from Canbaz and Marle. Its two cost matrices and one rule are reconstructed.",
  },
  {
    name: "blank",
    icon: <DocumentAdd20Regular />,
    title: "Blank model",
    description: "Empty sheets for your projects, limits and rules.",
  },
] as const;

interface ExamplesProps {
  readonly disabled?: boolean;
  readonly onChoose: (name: ExampleName) => void;
}

export function Examples({ disabled, onChoose }: ExamplesProps): ReactElement {
  return (
    <Section title="Or start from">
      {EXAMPLES.map(({ name, ...choice }) => (
        <Choice key={name} {...choice} disabled={disabled} onClick={() => onChoose(name)} />
      ))}
    </Section>
  );
}
