import { INITIAL_STATE, type SessionState } from "./state";

/** Holds the state, and tells of each change. */
export class Store {
  private current = INITIAL_STATE;
  private readonly listeners = new Set<() => void>();

  get state(): SessionState {
    return this.current;
  }

  update(patch: Partial<SessionState>): void {
    const keys = Object.keys(patch) as (keyof SessionState)[];
    if (keys.every((key) => patch[key] === this.current[key])) return;
    this.current = { ...this.current, ...patch };
    for (const listener of this.listeners) listener();
  }

  /** Gives a function that ends the subscription. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}
