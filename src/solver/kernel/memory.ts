// Memory is one stack: the model at the bottom, and above it a subproblem for each level of the search.
// Nothing is collected, nothing is cleared, and no index is checked.

const PAGE: usize = 65536;
const ALIGNMENT: usize = 16;

let top: usize = 0;

export function resetMemory(): void {
  top = (__heap_base + ALIGNMENT - 1) & ~(ALIGNMENT - 1);
}

export function memoryMark(): usize {
  return top;
}

/** Frees all that was allocated after the mark was taken. */
export function release(mark: usize): void {
  top = mark;
}

export function allocate(bytes: usize): usize {
  const start = top;
  top = (start + bytes + ALIGNMENT - 1) & ~(ALIGNMENT - 1);
  if (top < start) unreachable();
  const missingPages = i32(top / PAGE) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(max(missingPages, memory.size() / 4)) < 0) unreachable();
  return start;
}

export function create<T>(): T {
  return changetype<T>(allocate(offsetof<T>()));
}

/** Objects that lie side by side. Its capacity is fixed when it is made. */
@unmanaged
export class List<T> {
  length: i32;

  @inline at(index: i32): T {
    return changetype<T>(changetype<usize>(this) + ALIGNMENT + usize(index) * strideOf<T>());
  }

  /** The caller sets the new item's fields. */
  @inline add(): T {
    return this.at(this.length++);
  }
}

function strideOf<T>(): usize {
  return (offsetof<T>() + 7) & ~7;
}

export function listOf<T>(capacity: i32): List<T> {
  const list = changetype<List<T>>(allocate(ALIGNMENT + usize(capacity) * strideOf<T>()));
  list.length = 0;
  return list;
}

/** Numbers or references. */
@unmanaged
export class Vector<T> {
  [key: number]: T;

  @inline @operator("[]") get(index: i32): T {
    return load<T>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + usize(index) * sizeof<T>(), value);
  }

  /** The same memory, from this index on. */
  @inline from(index: i32): Vector<T> {
    return changetype<Vector<T>>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  @inline clear(length: i32): void {
    memory.fill(changetype<usize>(this), 0, usize(length) * sizeof<T>());
  }
}

export function vectorOf<T>(length: i32): Vector<T> {
  return changetype<Vector<T>>(allocate(usize(length) * sizeof<T>()));
}
