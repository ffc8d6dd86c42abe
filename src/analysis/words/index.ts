// The answers in the users' words, shared by the sheets, the pane and the command line.
export * from "./balance";
export * from "./conflict";
export * from "./explanation";
export * from "./frontier";
export * from "./robustness";

export const QUESTIONS = {
  conflict: "Why is nothing feasible?",
  explanation: "Why is it in, why is it out?",
  frontier: "What would more budget buy?",
  robustness: "Is the lead real?",
  balance: "Is the mix balanced?",
} as const;

export const UNPROVEN_RANKING = "The ranking was stopped, so these answers are about the leading portfolio so far.";
