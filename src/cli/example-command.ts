import { stat } from "node:fs/promises";
import { exampleChanges, type ExampleName } from "../examples/examples";
import { newXlsx } from "../workbook/xlsx/open";
import { UsageError } from "./failures";
import { writeWhole } from "./files";
import { print } from "./terminal";

export interface ExampleFlags {
  readonly kind: ExampleName;
  readonly force?: boolean;
}

const DESCRIPTIONS: Readonly<Record<ExampleName, string>> = {
  paper: "Canbaz and Marle's example. Its two input matrices and one rule are reconstructed to fit the printed results",
  sample: "a sample in which ignoring interactions picks the wrong portfolio",
  blank: "a blank model to fill in",
};

export async function exampleCommand(path: string, { kind, force }: ExampleFlags): Promise<void> {
  if (!/\.xlsx$/i.test(path)) throw new UsageError("The file's name must end in .xlsx, or Excel will not open it.");
  const old = await stat(path).catch(() => null);
  if (old?.size && !force) throw new UsageError(`${path} exists. Choose another name, or add --force to replace it.`);
  const workbook = newXlsx();
  await workbook.apply(exampleChanges(kind, await workbook.outline()));
  await writeWhole(path, workbook.save());
  print([`Wrote ${path}: ${DESCRIPTIONS[kind]}.`]);
}
