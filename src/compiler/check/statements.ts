import type * as syntax from "../parse/syntax.ts";
import { fail, type Position } from "../preprocess/token.ts";
import { assign, variable } from "./build.ts";
import { addCase, dispatch } from "./cases.ts";
import type { Checker } from "./checker.ts";
import { convertForAssignment, promote } from "./conversions.ts";
import { type FunctionContext, newTarget, type SwitchContext } from "./function-context.ts";
import { Scope } from "./scope.ts";
import type { Block, Evaluation, Statement, Target } from "./tree.ts";
import { quoted } from "./types.ts";

type Written<Kind extends syntax.Statement["kind"]> = syntax.OfKind<syntax.Statement, Kind>;

const group = (body: readonly Statement[]): Block => ({ kind: "block", variables: [], body });

/** Checks statements, and turns `break`, `continue` and `case` into jumps and their targets. */
export class StatementChecker {
  constructor(protected readonly checker: Checker) {}

  protected get context(): FunctionContext {
    if (!this.checker.function) throw new Error("statements occur only in functions");
    return this.checker.function;
  }

  block(check: () => Statement[], scope = new Scope(this.checker.scope)): Block {
    return { kind: "block", body: this.checker.inScope(scope, check), variables: scope.variables };
  }

  list(items: readonly syntax.Statement[]): Statement[] {
    return items.flatMap((item) => this.checker.nested(item.at, () => this.statement(item)));
  }

  /** The block of a statement expression, which a dialect may have to finish as it does a function's body. */
  enclosed(block: Block, _end: Position): Block {
    return block;
  }

  protected body(node: syntax.Statement): Block {
    return this.block(() => this.list(node.kind === "block" ? node.items : [node]));
  }

  protected statement(node: syntax.Statement): Statement[] {
    const { checker, context } = this;
    const { at } = node;
    switch (node.kind) {
      case "block":
        return [this.body(node)];
      case "declaration":
        for (const { declarator, initialiser } of node.declarators)
          if (!initialiser) context.declaredWithoutValue.add(declarator.name);
        return checker.declarations.check(node);
      case "nested-function":
        checker.declarations.defineFunction(node.definition);
        return context.lent.point(at);
      case "expression":
        return node.value ? [{ kind: "evaluate", at, value: checker.expressions.effect(node.value) }] : [];
      case "if":
        return [this.block(() => this.if(node))];
      case "loop":
        return [this.block(() => this.loop(node))];
      case "switch":
        return [this.block(() => this.switch(node))];
      case "labelled":
        return [...node.labels.map((label) => this.label(label)), ...this.list(node.body ? [node.body] : [])];
      case "goto":
        return [{ kind: "goto", at, target: context.jumpTo(node.label, checker.scope.lastArray) }];
      case "break":
        return [
          {
            kind: "goto",
            at,
            target: context.breakTarget ?? fail(at, "'break' must be inside a loop or a switch"),
          },
        ];
      case "continue":
        return [
          {
            kind: "goto",
            at,
            target: context.continueTarget ?? fail(at, "'continue' must be inside a loop"),
          },
        ];
      case "return":
        return this.return(node).flatMap((statement) => this.withLoansEnded(statement));
      case "dialect":
        throw new Error("a dialect checks its own statements");
    }
  }

  protected if(node: Written<"if">): Statement[] {
    const branches = node.branches.map(({ at, test, body }) => ({
      test: { at, value: this.checker.expressions.condition(test) },
      body: this.body(body),
    }));
    return [{ kind: "if", branches, otherwise: node.otherwise && this.body(node.otherwise) }];
  }

  protected loop(node: Written<"loop">): Statement[] {
    const { context } = this;
    const { expressions } = this.checker;
    const start = this.list(node.start ? [node.start] : []);
    const test: Evaluation | undefined = node.test && {
      at: node.test.at,
      value: expressions.condition(node.test),
    };
    const step: Evaluation | undefined = node.step && {
      at: node.step.at,
      value: expressions.effect(node.step),
    };

    const { breakTarget, continueTarget } = context;
    const [exit, next] = [newTarget(), newTarget()];
    Object.assign(context, { breakTarget: exit, continueTarget: next });
    const body = group([this.body(node.body), next]);
    Object.assign(context, { breakTarget, continueTarget });
    const { variables, parent } = this.checker.scope;
    for (const local of variables) {
      context.loopVariables.set(local.name, local);
      if (parent) parent.loopVariables = new Map(parent.loopVariables).set(local.name, local);
    }
    return [...start, { kind: "loop", at: node.at, testsFirst: node.testsFirst, test, step, body }, exit];
  }

  protected switch(node: Written<"switch">): Statement[] {
    const { checker, context } = this;
    const value = promote(checker.expressions.value(node.value));
    if (value.type.kind !== "integer")
      fail(node.value.at, `a switch needs a whole number or a character, not ${quoted(value.type)}`);

    const outer = { breakTarget: context.breakTarget, switch: context.switch };
    const exit = newTarget();
    const inner: SwitchContext = {
      type: value.type,
      cases: new Map(),
      ranges: [],
      lastArray: checker.scope.lastArray,
    };
    Object.assign(context, { breakTarget: exit, switch: inner });
    const body = this.body(node.body);
    Object.assign(context, outer);
    return [...dispatch(checker, node.at, value, inner, inner.otherwise ?? exit), body, exit];
  }

  /** Before a function returns, it takes back the variables that it lent to functions inside it. */
  private withLoansEnded(statement: Statement): Statement[] {
    const { lent } = this.context;
    if (statement.kind !== "return" || lent.isEmpty) return [statement];
    const { at, value } = statement;
    if (!value) return [...lent.restore(at), statement];
    const result = variable(this.checker.newLocal("", value.type, at));
    return [
      { kind: "evaluate", at, value: assign(result, value) },
      ...lent.restore(at),
      { ...statement, value: result },
    ];
  }

  private label(label: syntax.Label): Target {
    const { checker, context } = this;
    const { at } = label;
    if (label.kind === "named") return context.defineLabel(at, checker.scope.lastArray);
    const owner = context.switch ?? fail(at, `'${at.text}' must be inside a switch`);
    context.checkJump(at, owner.lastArray, checker.scope.lastArray);
    const target = newTarget();
    if (label.kind === "case") {
      addCase(checker, owner, label, target);
    } else {
      if (owner.otherwise) fail(at, "this switch already has a default");
      owner.otherwise = target;
    }
    return target;
  }

  protected return({ at, value: written }: Written<"return">): Statement[] {
    const { name, type } = this.context;
    const { expressions, host } = this.checker;
    if (!written) {
      if (type.result.kind !== "void")
        host.warn(at, `'${name}' should return ${quoted(type.result)}, but no value is given`);
      return [{ kind: "return", at }];
    }
    const value = expressions.value(written);
    if (type.result.kind !== "void") {
      return [
        {
          kind: "return",
          at,
          value: convertForAssignment(value, type.result, written.at, `the result of '${name}'`, host.warn),
        },
      ];
    }
    if (value.type.kind !== "void") host.warn(at, `'${name}' is void, so the value returned here is ignored`);
    return [
      { kind: "evaluate", at, value },
      { kind: "return", at },
    ];
  }
}
