// What has been decided so far, what follows from it by the two-project rules and the size limits, and how to undo it.
import { Vector, vectorOf } from "./memory";
import { FREE, IN, model, OUT, Project } from "./model";

/** Every method that returns a boolean returns false on a contradiction, after which the caller must undo. */
@unmanaged
class Domain {
  minSize: i32;
  maxSize: i32;
  /** How many projects are decided, and how many of those are in. */
  decided: i32;
  included: i32;
  private trail: Vector<Project>;

  prepare(): void {
    this.decided = this.included = 0;
    this.trail = vectorOf<Project>(model.projects.length);
  }

  get free(): i32 {
    return model.projects.length - this.decided;
  }

  /** Starts afresh from the states in the exchange. */
  enter(minSize: i32, maxSize: i32): bool {
    this.undo(0, minSize, maxSize);
    for (let index = 0; index < model.projects.length; index++) {
      const state: i32 = model.exchange[index];
      if (state !== FREE && !this.decide(model.projects.at(index), state)) return false;
    }
    return this.propagateSizes();
  }

  /** Puts the states in the exchange. */
  write(): void {
    for (let index = 0; index < model.projects.length; index++) {
      model.exchange[index] = u8(model.projects.at(index).state);
    }
  }

  decide(project: Project, state: i32): bool {
    if (project.state !== FREE) return project.state === state;
    let next = this.decided;
    this.record(project, state);
    for (; next < this.decided; next++) {
      const cause = this.trail[next];
      let forced = cause.state === IN ? cause.ifIn : cause.ifOut;
      while (forced) {
        if (forced.project.state === FREE) this.record(forced.project, forced.state);
        else if (forced.project.state !== forced.state) return false;
        forced = forced.next;
      }
    }
    return true;
  }

  /** Decides a free project, and nothing else. */
  record(project: Project, state: i32): void {
    project.state = state;
    this.trail[this.decided++] = project;
    this.included += state;
  }

  narrowSize(minSize: i32, maxSize: i32): bool {
    this.minSize = max(this.minSize, minSize);
    this.maxSize = min(this.maxSize, maxSize);
    return this.minSize <= this.maxSize;
  }

  /** A project that is in narrows the size to its own limits; one whose limits the size cannot meet is out. */
  propagateSizes(): bool {
    let before: i32;
    do {
      before = this.decided + this.minSize - this.maxSize;
      if (!this.narrowSize(this.included, this.included + this.free)) return false;
      for (let index = 0; index < model.sizedCount; index++) {
        const project = model.sized[index];
        if (project.state === IN && !this.narrowSize(project.minSize, project.maxSize)) return false;
        const canFit = max(project.minSize, this.minSize) <= min(project.maxSize, this.maxSize);
        if (!canFit && !this.decide(project, OUT)) return false;
      }
    } while (before !== this.decided + this.minSize - this.maxSize);
    return true;
  }

  /** Goes back to when these three fields had these values. */
  undo(decided: i32, minSize: i32, maxSize: i32): void {
    while (this.decided > decided) {
      const project = this.trail[--this.decided];
      this.included -= project.state;
      project.state = FREE;
    }
    this.minSize = minSize;
    this.maxSize = maxSize;
  }
}

export const domain = changetype<Domain>(memory.data(offsetof<Domain>(), 16));
