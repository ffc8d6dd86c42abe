// Why each project is in or out, and what each limit holds back.
import { isSettled, type Bound, type Explanation, type LimitStep } from "../model/analysis";
import type { Ranking } from "../model/result";
import { boundsOf, keyOf } from "./alter";
import type { ExplainOptions, Listener, Subject } from "./answer";
import { Inquiry } from "./inquiry";
import { stepFor, type StepFinding } from "./limit-step";
import { Reversals } from "./reversals";

/** The projects come first, but leave the limits this share of the time. */
const LIMITS_SHARE = 0.3;

export function explain(question: Subject & ExplainOptions, onProgress: Listener<Explanation>): Explanation {
  const { problem, settings, ranking, earlier, project: only } = question;
  const inquiry = new Inquiry(settings.timeLimitSeconds);
  const reversals = new Reversals(
    problem,
    ranking,
    earlier?.projects.map(({ reversal }) => reversal),
  );
  const findings = new Map(boundsOf(problem).map((bound) => [bound, earlierFinding(bound, earlier)]));
  const appearances = countAppearances(problem.projects.length, ranking);
  const selected = new Set(ranking.portfolios[0].projects);
  const soFar = (): Explanation => ({
    projects: appearances.map((count, project) => ({
      selected: selected.has(project),
      appearances: count,
      reversal: reversals.of(project),
    })),
    steps: [...findings.values()].flatMap(({ step }): LimitStep[] => (step ? [step] : [])),
    untriedLimits: [...findings].filter(([, { step, proven }]) => !step && !proven).map(([bound]) => bound),
  });

  const projects = (only === undefined ? [...problem.projects.keys()] : [only]).filter(
    (project) => !isSettled(reversals.of(project)),
  );
  const bounds = only === undefined ? [...findings].filter(([, { proven }]) => !proven).map(([bound]) => bound) : [];
  const tried = new Set<number | Bound>();
  const report = (): void => onProgress({ done: tried.size, total: projects.length + bounds.length, soFar: soFar() });
  const tryProject = (project: number, share: Inquiry): boolean => {
    if (isSettled(reversals.of(project))) return true;
    const settled = reversals.solveFor(project, share);
    tried.add(project);
    report();
    return settled;
  };
  const tryBound = (bound: Bound, share: Inquiry): boolean => {
    const finding = stepFor(question, bound, share);
    if (finding.step || finding.proven) findings.set(bound, finding);
    tried.add(bound);
    report();
    return finding.proven;
  };

  report();
  inquiry.atMost(inquiry.secondsLeft * (bounds.length > 0 ? 1 - LIMITS_SHARE : 1)).workThrough(projects, tryProject);
  inquiry.workThrough(bounds, tryBound);
  inquiry.workThrough(
    projects.filter((project) => !isSettled(reversals.of(project))),
    tryProject,
  );
  return soFar();
}

function earlierFinding(bound: Bound, earlier: Explanation | undefined): StepFinding {
  if (earlier === undefined) return { step: null, proven: false };
  const step = earlier.steps.find(({ constraint }) => keyOf(constraint) === keyOf(bound)) ?? null;
  return { step, proven: step?.proven ?? !earlier.untriedLimits.some((untried) => keyOf(untried) === keyOf(bound)) };
}

function countAppearances(projectCount: number, { portfolios }: Ranking): number[] {
  const counts = new Array<number>(projectCount).fill(0);
  for (const { projects } of portfolios) for (const project of projects) counts[project]++;
  return counts;
}
