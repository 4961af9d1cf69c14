/** Builds programs. The compiler is most of the page's script, so it is not fetched until it is wanted. */
import { InputError } from "../../src/input/diagnostics.ts";
import { firstProgramFor } from "../first-program/program.ts";
import type { Build } from "./session.ts";
import type { Settings } from "./settings.ts";

export class Builder {
  private compiler: Promise<typeof import("./build-program.ts") | undefined> | undefined;

  /** Resolves to undefined if the script cannot be had. The next call then tries again. */
  fetchCompiler() {
    this.compiler ??= import("./build-program.ts").catch(() => (this.compiler = undefined));
    return this.compiler;
  }

  /** Once one build waits for the compiler all do, so that they end in the order in which they were asked for. */
  async build(settings: Settings): Promise<Build> {
    const program = this.compiler ? undefined : firstProgramFor(settings);
    if (program) return { program, warnings: [] };
    const compiler = await this.fetchCompiler();
    if (!compiler)
      throw new InputError(
        "The compiler could not be fetched. Is the server still running? Then reload the page.",
      );
    return compiler.buildProgram(settings);
  }
}
