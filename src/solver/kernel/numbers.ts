// The inner loops' arithmetic. With SIMD it takes no branch, and so suffers no misprediction; the results are the same.
import { Vector } from "./memory";

export function lesser(one: f64, other: f64): f64 {
  if (ASC_FEATURE_SIMD) return f64x2.extract_lane(f64x2.pmin(f64x2.splat(one), f64x2.splat(other)), 0);
  return other < one ? other : one;
}

export function greater(one: f64, other: f64): f64 {
  if (ASC_FEATURE_SIMD) return f64x2.extract_lane(f64x2.pmax(f64x2.splat(one), f64x2.splat(other)), 0);
  return one < other ? other : one;
}

/** target += factor · source */
export function addMultiple(target: Vector<f64>, source: Vector<f64>, factor: f64, length: i32): void {
  let index = 0;
  if (ASC_FEATURE_SIMD) {
    const factors = f64x2.splat(factor);
    for (; index + 1 < length; index += 2) {
      const address = changetype<usize>(target.from(index));
      const added = f64x2.mul(factors, v128.load(changetype<usize>(source.from(index))));
      v128.store(address, f64x2.add(v128.load(address), added));
    }
  }
  for (; index < length; index++) target[index] += factor * source[index];
}

export function dot(one: Vector<f64>, other: Vector<f64>, length: i32): f64 {
  let sum: f64 = 0;
  for (let index = 0; index < length; index++) sum += one[index] * other[index];
  return sum;
}

/** The first, if several are least. There must be a value. */
export function placeOfLeast(values: Vector<f64>, length: i32): i32 {
  let place = 0;
  let least = values[0];
  for (let index = 1; index < length; index++) {
    place = select(index, place, values[index] < least);
    least = lesser(least, values[index]);
  }
  return place;
}
