import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json";
import { CAPACITY, DEFAULT_SETTINGS } from "../model/settings";
import { exampleCommand } from "./example-command";
import { exportCommand } from "./export-command";
import { asProblems, EXIT, UsageError } from "./failures";
import { noteJson } from "./json/notes";
import { solveCommand } from "./solve-command";
import { print, printJson } from "./terminal";
import { noteLines } from "./text/result";

/** Resolves to the exit status. */
export async function run(argv: readonly string[]): Promise<number> {
  const program = buildProgram();
  try {
    await program.parseAsync(argv);
    return EXIT.solved;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.solved : EXIT.usage;
    if (error instanceof UsageError) {
      print([`error: ${error.message}`], process.stderr);
      return EXIT.usage;
    }
    const { problems, warnings } = asProblems(error);
    if (program.commands.some((command) => command.opts().json)) printJson({ problems: problems.map(noteJson) });
    else print([...noteLines("Problems", problems), ...noteLines("Warnings", warnings)], process.stderr);
    return EXIT.problems;
  }
}

function buildProgram(): Command {
  const program = new Command("portfolio-builder")
    .description("Chooses the best portfolios of projects that affect each other.")
    .version(manifest.version)
    .showHelpAfterError("Add --help to see the commands and flags.")
    .exitOverride();
  const { top, timeLimitSeconds } = DEFAULT_SETTINGS;
  program
    .command("solve")
    .description("rank the portfolios, and add the result sheets to a copy of the workbook")
    .argument("<book>", "an .xlsx or .xlsm workbook")
    .option("--out <file>", "where to write the solved workbook (default: BOOK.solved.xlsx)")
    .option("--top <count>", `how many portfolios to list (default: the workbook's setting, or ${top})`, parseTop)
    .option(
      "--time-limit <seconds>",
      `when to stop (default: the workbook's setting, or ${timeLimitSeconds})`,
      parseSeconds,
    )
    .option("--json", "print JSON alone, and write a workbook only if --out is given")
    .option("--explain", "say why each project is in or out, and what loosening each limit would earn")
    .option("--frontier <measure>", "say what more or less of this input would earn")
    .option("--robustness", "say whether the lead survives error in the data, and how widely revenue may vary")
    .option("--map <measure>", "an axis of the bubble map; give it twice for both", collect)
    .action(solveCommand);
  program
    .command("example")
    .description("write a workbook to try, or to start from")
    .argument("<file>", "the .xlsx file to write")
    .addOption(new Option("--kind <kind>", "which workbook").choices(["paper", "sample", "blank"]).default("paper"))
    .option("--force", "replace the file if it exists")
    .action(exampleCommand);
  program
    .command("export")
    .description("write the model as an LP file for HiGHS, Gurobi or CPLEX")
    .argument("<book>", "an .xlsx or .xlsm workbook")
    .requiredOption("--out <file>", "the .lp file to write")
    .action(exportCommand);
  return program;
}

function parseTop(text: string): number {
  const top = Number(text);
  if (Number.isInteger(top) && top >= 1 && top <= CAPACITY.listedPortfolios) return top;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${CAPACITY.listedPortfolios}.`);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (Number.isFinite(seconds) && seconds > 0) return seconds;
  throw new InvalidArgumentError("Give a number of seconds above 0.");
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
