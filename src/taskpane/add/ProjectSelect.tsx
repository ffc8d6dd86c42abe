import type { ReactElement } from "react";
import type { Problem } from "../../model/problem";
import { SelectField } from "../forms/SelectField";
import { projectCalled } from "./form";

interface ProjectSelectProps {
  readonly label: string;
  readonly problem: Problem;
  readonly value: string;
  readonly fault?: string | null;
  readonly onChange: (name: string) => void;
}

export function ProjectSelect({ problem, fault, ...field }: ProjectSelectProps): ReactElement {
  const options = [
    { value: "", label: "Choose…" },
    ...problem.projects.map(({ name }) => ({ value: name, label: name })),
  ];
  return (
    <SelectField
      {...field}
      options={options}
      fault={projectCalled(problem, field.value) < 0 ? "Choose a project." : fault}
    />
  );
}
