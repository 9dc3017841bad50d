import { WriteStream } from "node:tty";
import { isFailure } from "../protocol.js";
import { exitCodeOf } from "../report/errors/exit-code.js";
import { PLAIN, renderLines, traceLines, type Paint } from "../report/rendering/render.js";
import { frameOf } from "../report/walking/frame.js";
import { orElse } from "../report/walking/read.js";

const sgr =
  (codes: string) =>
  (text: string): string =>
    `\x1b[${codes}m${text}\x1b[0m`;
const COLOURED: Paint = { message: sgr("1;31"), faint: sgr("2"), help: sgr("1;36") };

/** As `console.error` decides. The terminal's method reads only the environment, so it serves a pipe too. */
function wantsColour(): boolean {
  const mayColour = process.env.FORCE_COLOR !== undefined || process.stderr.isTTY;
  return mayColour && WriteStream.prototype.getColorDepth() > 2;
}

function printFailure(failure: unknown): void {
  const paint = wantsColour() ? COLOURED : PLAIN;
  // A foreign throw was not planned for and has no location, so its stack trace is worth showing.
  const trace = orElse(() => isFailure(failure), false) ? [] : traceLines(frameOf(failure).stack);
  const lines = [`${paint.message("error:")} ${renderLines(failure, undefined, paint)}`];
  if (trace.length > 0) lines.push("", "Stack trace:", ...trace.map((line) => `  ${paint.faint(line)}`));
  process.stderr.write(`${lines.join("\n")}\n`);
  process.exitCode = exitCodeOf(failure);
}

/**
 * Runs a program's main function. A failure that it returns, throws or rejects with is printed to
 * stderr with its help, and sets the exit code. The process then ends in its own time.
 *
 * @example
 * await runMain(() => context(loadConfig(), "cannot start"));
 */
export async function runMain(main: () => unknown): Promise<void> {
  try {
    const outcome = await main();
    if (isFailure(outcome)) printFailure(outcome);
  } catch (thrown) {
    printFailure(thrown);
  }
}
