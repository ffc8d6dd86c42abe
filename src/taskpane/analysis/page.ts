import type { AnalysisPanelProps } from "../panel";
import type { Questions } from "./use-questions";

/** What the page of each question gets. */
export interface PageProps extends Pick<AnalysisPanelProps, "model" | "result" | "onSelectCell"> {
  readonly questions: Questions;
}
