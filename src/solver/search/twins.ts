// The search meets one selection for all that differ only by twins. This offers the others too.
import type { Selection } from "../../model/problem";
import type { Goal } from "./goal";

/** Some of a class of twins, as ascending places in it. */
interface Choice {
  readonly twins: readonly number[];
  readonly places: number[];
}

/** They all earn the same, so it ends with the first that the goal turns down. */
export function offerWithTwins(goal: Goal, selection: Selection, twinClasses: readonly (readonly number[])[]): void {
  if (!goal.offer(selection) || twinClasses.length === 0) return;
  const others = new Set(selection);
  const choices = twinClasses.map((twins): Choice => {
    const taken = twins.filter((project) => others.delete(project));
    return { twins, places: [...taken.keys()] };
  });
  // Like an odometer: a class that has run through its choices starts over and moves the next one on.
  while (choices.some(advance)) {
    const chosen = choices.flatMap(({ twins, places }) => places.map((place) => twins[place]));
    if (!goal.offer([...others, ...chosen].sort((one, other) => one - other))) return;
  }
}

/** Moves to the next choice of as many twins; or back to the first, and returns false. */
function advance({ twins, places }: Choice): boolean {
  let moving = places.length - 1;
  while (moving >= 0 && places[moving] === twins.length - places.length + moving) moving--;
  if (moving >= 0) places[moving]++;
  for (let index = moving + 1; index < places.length; index++) places[index] = index === 0 ? 0 : places[index - 1] + 1;
  return moving >= 0;
}
