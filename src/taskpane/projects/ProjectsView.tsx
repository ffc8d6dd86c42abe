import { makeStyles, Select, tokens, useArrowNavigationGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Project } from "../../model/problem";
import type { Model } from "../../read/model";
import { recommendationIn } from "../session/state";
import { useSessionState } from "../shell/session-context";
import { Hint } from "../ui/Hint";
import { FEW_PROJECTS, matchesSearch, ProjectSearch } from "../ui/ProjectSearch";
import { ShortList } from "../ui/ShortList";
import { Stack } from "../ui/Stack";
import { ProjectRow } from "./ProjectRow";

const FILTERS = {
  All: () => true,
  Chosen: (_, isChosen) => isChosen,
  "Left out": (_, isChosen) => !isChosen,
  Forced: ({ force }) => force !== null,
} satisfies Record<string, (project: Project, isChosen: boolean) => boolean>;

type FilterName = keyof typeof FILTERS;

const useStyles = makeStyles({
  finder: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: tokens.spacingHorizontalS },
});

export function ProjectsView({ model }: { readonly model: Model }): ReactElement {
  const styles = useStyles();
  const arrowKeys = useArrowNavigationGroup({ axis: "grid", memorizeCurrent: true });
  const [search, setSearch] = useState("");
  const [filter, setFilter] = useState<FilterName>("All");
  const answer = useSessionState((state) => state.answer);
  const lastSolve = useSessionState(({ stored }) => stored.lastSolve);
  const chosen = new Set((answer ? recommendationIn(answer.model, answer.result) : lastSolve)?.projects);

  const { projects } = model.problem;
  const found = projects.filter(
    (project) => matchesSearch(project.name, search) && FILTERS[filter](project, chosen.has(project.name)),
  );
  return (
    <Stack>
      <Hint>Force a project in or out. Click again to free it.</Hint>
      {projects.length > FEW_PROJECTS && (
        <div className={styles.finder}>
          <ProjectSearch value={search} onChange={setSearch} />
          <Select aria-label="Show" value={filter} onChange={(_, { value }) => setFilter(value as FilterName)}>
            {Object.keys(FILTERS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </div>
      )}
      <div {...arrowKeys}>
        <ShortList label="Projects" items={found} first={50} look="ruled">
          {({ name, force }) => <ProjectRow key={name} name={name} force={force} isChosen={chosen.has(name)} />}
        </ShortList>
      </div>
      {found.length === 0 && <Hint>No project matches.</Hint>}
    </Stack>
  );
}
