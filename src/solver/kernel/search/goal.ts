// What the search is looking for, and what it has found but not yet passed on.
//
// The host checks each portfolio with the plain formulas, which is dear. So finds wait here, where better ones can
// push them out, and are offered best first.
import { keepsSizesAndLinks, loadSelection, spareOf, totalOf } from "../evaluate";
import { offer } from "../host";
import { List, listOf, Vector, vectorOf } from "../memory";
import { model } from "../model";

const MOST_FINDS = 512;
/** In terms of the model: the host must be able to check all that wait in a moment. */
const MOST_WORK_WAITING = 2_000_000;
/** With this many more finds than places, they are ties, of which only the host can tell when it has enough. */
const MOST_TIES = 8;

/** A feasible portfolio. */
@unmanaged
class Find {
  states: Vector<u8>;
  revenue: f64;
}

@unmanaged
class Goal {
  /** No portfolio that earns less is wanted. */
  private cutoff: f64;
  /** Nor, for now, one that earns less than this. */
  private aspiration: f64;
  /** How many the host lists. */
  private top: i32;
  /** Best first. Each slot past the length keeps its buffer. */
  private finds: List<Find>;
  private capacity: i32;

  prepare(): void {
    this.capacity = max(1, min(MOST_FINDS, MOST_WORK_WAITING / (1 + model.termCount)));
    this.finds = listOf<Find>(this.capacity);
    for (let slot = 0; slot < this.capacity; slot++) this.finds.at(slot).states = vectorOf<u8>(model.projects.length);
  }

  /** From here until `offerFinds`, no selection may be considered twice. */
  begin(cutoff: f64, aspiration: f64, top: i32): void {
    this.cutoff = cutoff;
    this.aspiration = aspiration;
    this.top = top;
  }

  get threshold(): f64 {
    return max(this.cutoff, this.aspiration);
  }

  /** Takes the selection in the exchange, unless it surely falls short or is infeasible. May overwrite the exchange. */
  consider(): void {
    loadSelection();
    const revenue = totalOf(model.revenue);
    if (revenue + margin() < this.threshold || !keepsSizesAndLinks()) return;
    let isFeasible = true;
    let isSure = true;
    for (let index = 2; index < model.formulas.length; index++) {
      const requirement = model.formulas.at(index);
      const spare = spareOf(requirement);
      if (spare < requirement.doubt) isSure = false;
      if (spare >= 0) continue;
      isFeasible = false;
      model.wakings += i32(!requirement.isAwake);
      requirement.isAwake = true;
    }
    if (isSure) this.keep(revenue);
    else if (isFeasible) this.cutoff = max(this.cutoff, offer());
  }

  offerFinds(): void {
    const finds = this.finds;
    for (let place = 0; place < finds.length && finds.at(place).revenue + margin() >= this.cutoff; place++) {
      copyStates(model.exchange, finds.at(place).states);
      this.cutoff = max(this.cutoff, offer());
    }
    finds.length = 0;
  }

  private keep(revenue: f64): void {
    const finds = this.finds;
    const states = finds.add().states;
    copyStates(states, model.exchange);
    let place = finds.length - 1;
    for (; place > 0 && finds.at(place - 1).revenue < revenue; place--) {
      finds.at(place).states = finds.at(place - 1).states;
      finds.at(place).revenue = finds.at(place - 1).revenue;
    }
    finds.at(place).states = states;
    finds.at(place).revenue = revenue;
    if (finds.length >= this.top) this.cutoff = max(this.cutoff, finds.at(this.top - 1).revenue - 16 * margin());
    while (finds.length > 0 && finds.at(finds.length - 1).revenue + margin() < this.cutoff) finds.length--;
    if (finds.length === min(this.capacity, this.top + MOST_TIES)) this.offerFinds();
  }
}

/** How far the host's sum for a revenue may be from the kernel's. */
function margin(): f64 {
  return 2 * model.revenue.gross * model.revenue.precision;
}

function copyStates(target: Vector<u8>, source: Vector<u8>): void {
  memory.copy(changetype<usize>(target), changetype<usize>(source), model.projects.length);
}

export const goal = changetype<Goal>(memory.data(offsetof<Goal>(), 16));
