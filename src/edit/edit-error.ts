/** An edit that cannot be made as asked. Nothing has been changed, and the message tells the user what to do. */
export class EditError extends Error {
  override name = "EditError";
}
