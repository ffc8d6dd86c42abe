// Starts the WebAssembly built from ../kernel, and keeps instances for reuse.
import built from "../kernel/built.json";

/** See ../kernel/host.ts. */
export interface Host {
  offer(): number;
  isFeasible(): boolean;
  shouldPause(): boolean;
  leavePart(minSize: number, maxSize: number, bound: number): void;
  noteProject(project: number, figure: number): void;
}

type Flag = 0 | 1;

/** See ../kernel/index.ts. */
export interface Exports {
  readonly memory: WebAssembly.Memory;
  beginModel(projects: number, links: number, chanceEffects: number, formulas: number): number;
  addProject(probability: number): void;
  limitSize(project: number, min: number, max: number): void;
  addLink(project: number, other: number, needed: number): void;
  addChanceEffect(affected: number, cause: number, effect: number): void;
  addFormula(min: number, max: number, doubt: number, gross: number, precision: number): void;
  beginTerms(areInChances: boolean, singles: number, pairs: number): void;
  addSingle(project: number, value: number): void;
  addPair(first: number, second: number, value: number): void;
  endModel(minSize: number, maxSize: number, termCount: number): void;
  enter(minSize: number, maxSize: number): Flag;
  tryToDecide(project: number, state: number): void;
  propagateDomain(): Flag;
  writeStates(): void;
  minSize(): number;
  maxSize(): number;
  survey(cutoff: number, isRoot: boolean): number;
  restSlackRequirements(): void;
  surveyLosses(): void;
  explore(bound: number, cutoff: number, aspiration: number, top: number): void;
  countExactly(mostEffort: number): number;
  loadSelection(): void;
  requirementTotal(requirement: number): number;
  isSelectionFeasible(): Flag;
}

export interface Instance {
  readonly exports: Exports;
  /** The caller fills in what its next call will need. */
  readonly host: Partial<Host>;
}

/** An instance's memory never shrinks, so a large one is left to the garbage collector. */
const MOST_BYTES_KEPT = 64 << 20;

let compiled: WebAssembly.Module | undefined;
const idle: Instance[] = [];

export function takeInstance(): Instance {
  const spare = idle.pop();
  if (spare) return spare;
  const host = {} as Host;
  const forwarding: Host = {
    offer: () => host.offer(),
    isFeasible: () => host.isFeasible(),
    shouldPause: () => host.shouldPause(),
    leavePart: (minSize, maxSize, bound) => host.leavePart(minSize, maxSize, bound),
    noteProject: (project, figure) => host.noteProject(project, figure),
  };
  compiled ??= compile();
  const { exports } = new WebAssembly.Instance(compiled, { host: { ...forwarding } });
  return { exports: exports as unknown as Exports, host };
}

export function returnInstance(instance: Instance): void {
  if (instance.exports.memory.buffer.byteLength <= MOST_BYTES_KEPT) idle.push(instance);
}

/** Safari has SIMD only from 16.4, and Excel on the Mac uses the system's. */
function compile(): WebAssembly.Module {
  try {
    return new WebAssembly.Module(bytesOf(built.withSimd));
  } catch {
    return new WebAssembly.Module(bytesOf(built.plain));
  }
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
