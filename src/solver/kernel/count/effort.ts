/** What an exact count may still spend, in numbers handled. Not in time, so that every machine gives the same answer. */
@unmanaged
class Effort {
  left: f64;

  spend(numbers: f64): void {
    this.left -= numbers;
  }
}

export const effort = changetype<Effort>(memory.data(offsetof<Effort>(), 16));
