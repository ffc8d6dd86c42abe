// Finds the edge between two columns, by open addressing.
import { List, Vector, vectorOf } from "../memory";
import { Column, Edge } from "./subproblem";

/** Keeps the table under half full. */
function bitsFor(edges: i32): i32 {
  return 33 - clz(edges);
}

@unmanaged
class EdgeTable {
  private edges: List<Edge>;
  private slots: Vector<Edge | null>;
  private bits: i32;

  prepare(edges: List<Edge>, mostEdges: i32): void {
    this.edges = edges;
    this.slots = vectorOf<Edge | null>(1 << bitsFor(mostEdges));
  }

  /** Empties the table and its list, to take no more edges than this. */
  clear(mostEdges: i32): void {
    this.edges.length = 0;
    this.bits = bitsFor(mostEdges);
    this.slots.clear(1 << this.bits);
  }

  /** `first` comes before `second`. */
  find(first: Column, second: Column): Edge | null {
    return this.slots[this.slotOf(first, second)];
  }

  /** Makes the edge if there is none yet. */
  between(one: Column, other: Column): Edge {
    const first = one.index < other.index ? one : other;
    const second = one.index < other.index ? other : one;
    const slot = this.slotOf(first, second);
    const known = this.slots[slot];
    if (known) return known;
    const edge = this.edges.add();
    edge.first = first;
    edge.second = second;
    edge.rules = 0;
    edge.isListed = false;
    edge.gain = edge.value = edge.share = 0;
    this.slots[slot] = edge;
    return edge;
  }

  private slotOf(first: Column, second: Column): i32 {
    let slot = i32((u32(first.index * 40_503 + second.index) * 0x9e3779b1) >>> (32 - this.bits));
    for (
      let edge = this.slots[slot];
      edge && (edge.first !== first || edge.second !== second);
      edge = this.slots[slot]
    ) {
      slot = (slot + 1) & ((1 << this.bits) - 1);
    }
    return slot;
  }
}

export const edgeTable = changetype<EdgeTable>(memory.data(offsetof<EdgeTable>(), 16));
