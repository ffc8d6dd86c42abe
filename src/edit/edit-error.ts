/** An edit that cannot be made as asked. Nothing has been changed, and the message tells the user what to do. */
export class EditError extends Error {
  override name = "EditError";
}

export function refuseIf(fault: string | null): void {
  if (fault !== null) throw new EditError(fault);
}
