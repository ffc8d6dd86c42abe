import { toLpFile } from "../export/lp";
import { UsageError } from "./failures";
import { openBook, writeWhole } from "./files";
import { print } from "./terminal";
import { noteLines } from "./text/result";

export async function exportCommand(path: string, { out }: { readonly out: string }): Promise<void> {
  if (!/\.lp$/i.test(out)) throw new UsageError("--out must end in .lp, which is how solvers know the format.");
  const { model } = await openBook(path);
  await writeWhole(out, toLpFile(model.problem));
  print([`Wrote ${out}`, ...noteLines("Warnings", model.warnings)]);
}
