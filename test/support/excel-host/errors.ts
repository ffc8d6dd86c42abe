/** An error that Excel itself would raise. Any other exception is a call that the stand-in does not know. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function notFound(): never {
  throw new ExcelError("ItemNotFound", "The requested resource doesn't exist.");
}

export function alreadyExists(): never {
  throw new ExcelError("ItemAlreadyExists", "A resource with the same name or identifier already exists.");
}

export function invalidArgument(what: unknown): never {
  throw new ExcelError("InvalidArgument", `The argument is invalid: ${JSON.stringify(what)?.slice(0, 200)}`);
}

export function accessDenied(): never {
  throw new ExcelError("AccessDenied", "You cannot perform the requested operation.");
}

export function internalError(): never {
  throw new ExcelError("GeneralException", "There was an internal error while processing the request.");
}
