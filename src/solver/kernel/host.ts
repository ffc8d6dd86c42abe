// What the kernel asks of ../bridge/kernel.ts. Selections and regions travel in `model.exchange`.

/** Offers a selection to the goal, and returns the goal's cutoff. */
export declare function offer(): f64;

/** By the model's plain formulas. */
export declare function isFeasible(): bool;

export declare function shouldPause(): bool;

/** Takes a region that a paused search did not reach. */
export declare function leavePart(minSize: i32, maxSize: i32, bound: f64): void;

/** Takes what a survey says of one free project. */
export declare function noteProject(project: i32, figure: f64): void;
