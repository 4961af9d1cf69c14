/** Adds the calls of destructors to a checked function, wherever control leaves a variable's scope. */
import { assign, variable } from "../../check/build.ts";
import type { Block, Expression, Local, OfKind, Statement, Target } from "../../check/tree.ts";
import { fail, type Position } from "../../preprocess/token.ts";
import { group, temporary } from "./values.ts";

export interface Cleanup {
  readonly destroy: Expression;
  readonly variable?: Local;
}

/** The objects that are alive at some point, innermost first. */
type Alive = (Cleanup & { readonly outer: Alive }) | undefined;

export function withCleanups(
  body: Block,
  end: Position,
  final: readonly Cleanup[],
  destructors: ReadonlyMap<Local, Expression>,
): Block {
  if (final.length === 0 && destructors.size === 0) return body;
  const alive = final.reduce<Alive>((outer, cleanup) => ({ ...cleanup, outer }), undefined);
  const walk = new CleanupWalk(destructors);
  const block = walk.block(body, alive, end);
  walk.finishJumps();
  return { ...block, body: [...block.body, ...leave(end, alive, undefined)] };
}

function leave(at: Position, from: Alive, to: Alive): Statement[] {
  const statements: Statement[] = [];
  for (let alive = from; alive !== to; alive = alive.outer) {
    if (!alive)
      fail(
        at,
        `this jumps past the construction of ${to?.variable?.name ? `'${to.variable.name}'` : "an object"}; put braces { } around the code that uses it`,
      );
    statements.push({ kind: "evaluate", at, value: alive.destroy });
  }
  return statements;
}

class CleanupWalk {
  private readonly atTargets = new Map<Target, Alive>();
  /** A jump's cleanups are known only when its target has been seen. */
  private readonly jumps: { at: Position; from: Alive; target: Target; cleanups: Statement[] }[] = [];

  constructor(private readonly destructors: ReadonlyMap<Local, Expression>) {}

  block(block: Block, outer: Alive, end?: Position): Block {
    let alive = outer;
    const body = block.body.map((statement) => {
      const destroy =
        statement.kind === "declare" || statement.kind === "allocate"
          ? this.destructors.get(statement.variable)
          : undefined;
      if (destroy && "variable" in statement) alive = { destroy, variable: statement.variable, outer: alive };
      return this.statement(statement, alive);
    });
    const at = end ?? alive?.variable?.at;
    return { ...block, body: at ? [...body, ...leave(at, alive, outer)] : body };
  }

  finishJumps(): void {
    for (const { at, from, target, cleanups } of this.jumps)
      cleanups.push(...leave(at, from, this.atTargets.get(target)));
  }

  private statement(node: Statement, alive: Alive): Statement {
    switch (node.kind) {
      case "block":
        return this.block(node, alive);
      case "target":
        this.atTargets.set(node, alive);
        return node;
      case "if": {
        const branches = node.branches.map(({ test, body }) => ({ test, body: this.statement(body, alive) }));
        return { ...node, branches, otherwise: node.otherwise && this.statement(node.otherwise, alive) };
      }
      case "loop":
        return { ...node, body: this.statement(node.body, alive) };
      case "dispatch":
        for (const target of [...node.cases.values(), node.otherwise])
          this.jumps.push({ at: node.at, from: alive, target, cleanups: [] });
        return node;
      case "goto": {
        const cleanups: Statement[] = [];
        this.jumps.push({ at: node.at, from: alive, target: node.target, cleanups });
        return group([group(cleanups), node]);
      }
      case "return":
        return alive ? this.return(node, alive) : node;
      default:
        return node;
    }
  }

  private return(node: OfKind<Statement, "return">, alive: Alive): Statement {
    const { at, value } = node;
    if (!value) return group([...leave(at, alive, undefined), node]);
    const result = variable(temporary(at, value.type));
    return group([
      { kind: "evaluate", at, value: assign(result, value) },
      ...leave(at, alive, undefined),
      { ...node, value: result },
    ]);
  }
}
