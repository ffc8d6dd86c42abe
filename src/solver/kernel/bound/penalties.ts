// How far the bound falls if one project is put in, or left out. Where that is more than the room, the project is decided.
import { domain } from "../domain";
import { IN, OUT } from "../model";
import { greater, lesser } from "../numbers";
import { Edge, FIRST_NEEDS_SECOND, SECOND_NEEDS_FIRST, Subproblem } from "../relax/subproblem";
import { attraction } from "./lagrangian";

/**
 * A portfolio falls short of the bound by the reduced gains that it forgoes, plus the height of each edge's plane
 * above the product. Given one project's state, each neighbour takes whichever state costs less; and no two
 * edges of a project lead to the same neighbour, so these costs add up.
 */
export function updatePenalties(subproblem: Subproblem): void {
  for (let index = 0, columns = subproblem.columns; index < columns.length; index++) {
    const column = columns.at(index);
    column.ifOut = greater(column.reducedGain, 0);
    column.ifIn = greater(-column.reducedGain, 0);
  }
  for (let index = 0, edges = subproblem.edges; index < edges.length; index++) addNeighbours(edges.at(index));
}

function addNeighbours(edge: Edge): void {
  const first = edge.first;
  const second = edge.second;
  const firstOut = greater(first.reducedGain, 0);
  const firstIn = firstOut - first.reducedGain;
  const secondOut = greater(second.reducedGain, 0);
  const secondIn = secondOut - second.reducedGain;
  if (attraction(edge) > 0) {
    const firstAlone = edge.rules & FIRST_NEEDS_SECOND ? Infinity : edge.share;
    const secondAlone = edge.rules & SECOND_NEEDS_FIRST ? Infinity : edge.value - edge.share;
    first.ifIn += lesser(secondIn, firstAlone + secondOut);
    first.ifOut += lesser(secondOut, secondAlone + secondIn);
    second.ifIn += lesser(firstIn, secondAlone + firstOut);
    second.ifOut += lesser(firstOut, firstAlone + firstIn);
  } else {
    const neither = -edge.share;
    const both = edge.rules === 0 ? edge.share - edge.value : Infinity;
    first.ifIn += lesser(secondOut, both + secondIn);
    first.ifOut += lesser(secondIn, neither + secondOut);
    second.ifIn += lesser(firstOut, both + firstIn);
    second.ifOut += lesser(firstIn, neither + firstOut);
  }
}

/** False if some project can be neither in nor out. */
export function decideByPenalties(subproblem: Subproblem, room: f64): bool {
  for (let index = 0, columns = subproblem.columns; index < columns.length; index++) {
    const column = columns.at(index);
    if (column.ifIn > room && !domain.decide(column.project, OUT)) return false;
    if (column.ifOut > room && !domain.decide(column.project, IN)) return false;
  }
  return true;
}
