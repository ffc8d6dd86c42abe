export interface Settings {
  /** How many portfolios to list. */
  readonly top: number;
  /** For the two rankings together. */
  readonly timeLimitSeconds: number;
  /** How far the data may be off, as a fraction. */
  readonly errorMargin: number;
}

export const DEFAULT_SETTINGS: Settings = { top: 100, timeLimitSeconds: 60, errorMargin: 0.1 };

/** The largest model and file that the product takes on. Past one of these it refuses, and says which. */
export const CAPACITY = {
  projects: 5_000,
  measures: 200,
  interactions: 500_000,
  listedPortfolios: 10_000,
  fileBytes: 200 * 1024 * 1024,
} as const;
