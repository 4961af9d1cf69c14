/** Works out calls on numbers, and reads constant tables, while compiling, so that an array's size or a case may use them. */
import * as build from "../../check/build.ts";
import { isConstant, isTrue } from "../../check/build.ts";
import type {
  Expression,
  FunctionDefinition,
  Global,
  InitialValue,
  Local,
  Statement,
} from "../../check/tree.ts";
import { compatible, DOUBLE, isArithmetic } from "../../check/types.ts";

const LIMITS = { steps: 20_000, depth: 600 };

/** Thrown for whatever is left to the running program. */
class NotConstant {}

type Constant = Extract<Expression, { kind: "integer" | "float" }>;
type Variables = Map<Local, Constant>;
/** What ends a statement early. */
type Jump = Extract<Statement, { kind: "goto" | "return" }>;

/** The C library's functions that g++ works out too. Only a whole result is sure to be the library's own. */
const MATHEMATICS = new Map<string, (...given: number[]) => number>(
  Object.entries({ abs: Math.abs, ceil: Math.ceil, floor: Math.floor, pow: Math.pow, sqrt: Math.sqrt }),
);

/** The values of `const` global arrays and structs. */
export const constantTables = new WeakMap<Local | Global, readonly InitialValue[]>();

/** The expression itself, if its value cannot be worked out. */
export function fold(node: Expression): Expression {
  if (isConstant(node)) return node;
  try {
    return new Interpreter().value(node, new Map());
  } catch (error) {
    if (error instanceof NotConstant) return node;
    throw error;
  }
}

/** As opposed to a pointer that is read from memory. */
const isAddress = ({ kind }: Expression): boolean => kind === "address" || kind === "arithmetic";

function giveUp(): never {
  throw new NotConstant();
}

class Interpreter {
  private steps = 0;
  private depth = 0;

  value(node: Expression, variables: Variables): Constant {
    const value = this.counted(() => this.fold(node, variables));
    return isConstant(value) && isArithmetic(value.type) ? value : giveUp();
  }

  private counted<Result>(work: () => Result): Result {
    if (++this.steps > LIMITS.steps || ++this.depth > LIMITS.depth) giveUp();
    const result = work();
    this.depth--;
    return result;
  }

  private fold(node: Expression, variables: Variables): Expression {
    const of = (operand: Expression) => this.value(operand, variables);
    const store = (target: Expression, value: Expression) => {
      if (target.kind !== "variable" || target.symbol.kind !== "local") giveUp();
      variables.set(target.symbol, of(value));
      return of(target);
    };
    switch (node.kind) {
      case "variable":
        return (node.symbol.kind === "local" && variables.get(node.symbol)) || giveUp();
      case "convert":
        return build.convert(of(node.operand), node.type);
      case "negate":
        return build.negate(of(node.operand));
      case "not":
        return build.convert(build.not(of(node.operand)), node.type);
      case "arithmetic":
        return build.arithmetic(node.operator, of(node.left), of(node.right));
      case "compare":
        return build.convert(build.compare(node.operator, of(node.left), of(node.right)), node.type);
      case "logical": {
        const left = isTrue(of(node.left));
        return build.integer(left === (node.operator === "||") ? left : isTrue(of(node.right)), node.type);
      }
      case "conditional":
        return of(isTrue(of(node.test)) ? node.whenTrue : node.whenFalse);
      case "assign":
        return store(node.target, node.value);
      case "update": {
        const [operand, old] = [of(node.operand), of(node.target)];
        const result = build.arithmetic(node.operator, build.convert(old, node.operationType), operand);
        const stored = store(node.target, build.convert(result, node.type));
        return node.yieldsOldValue ? old : stored;
      }
      case "call": {
        const callee = node.callee.kind === "address" ? node.callee.operand : giveUp();
        const { definition, displaced, name } =
          callee.kind === "variable" && callee.symbol.kind === "global" ? callee.symbol : giveUp();
        if (definition) return this.call(definition, node.arguments.map(of));
        const calculate = (displaced && MATHEMATICS.get(name)) || giveUp();
        const result = calculate(...node.arguments.map((argument) => Number(of(argument).value)));
        return Number.isSafeInteger(result)
          ? build.convert(build.float(result, DOUBLE), node.type)
          : giveUp();
      }
      case "member":
      case "dereference": {
        const { table, offset } =
          node.type.const && !node.type.volatile ? this.placeOf(node, variables) : giveUp();
        const entry = table.findLast((initial) => initial.offset === offset && !initial.bits);
        return (entry && compatible(entry.type, node.type) && entry.value) || giveUp();
      }
      default:
        return node;
    }
  }

  /** Where in a constant table an object lies, or a pointer points. */
  private placeOf(
    node: Expression,
    variables: Variables,
  ): { table: readonly InitialValue[]; offset: number } {
    const within = (outer: Expression, bytes = 0) => {
      const { table, offset } = this.counted(() => this.placeOf(outer, variables));
      return { table, offset: offset + bytes };
    };
    switch (node.kind) {
      case "variable":
        return { table: constantTables.get(node.symbol) ?? giveUp(), offset: 0 };
      case "member":
        return node.member.bits ? giveUp() : within(node.object, node.member.offset);
      case "dereference":
        return isAddress(node.pointer) ? within(node.pointer) : giveUp();
      case "address":
        return within(node.operand);
      case "arithmetic":
        return node.operator === "+" && isAddress(node.left)
          ? within(node.left, Number(this.value(node.right, variables).value))
          : giveUp();
      default:
        return giveUp();
    }
  }

  private call({ parameters, body }: FunctionDefinition, given: readonly Constant[]): Constant {
    const variables: Variables = new Map(parameters.map((parameter, index) => [parameter, given[index]]));
    const jump = this.run(body, variables);
    return jump?.kind === "return" && jump.value ? this.value(jump.value, variables) : giveUp();
  }

  private run(node: Statement, variables: Variables): Jump | undefined {
    const run = (inner?: Statement) => inner && this.counted(() => this.run(inner, variables));
    const holds = (test: Expression) => isTrue(this.value(test, variables));
    switch (node.kind) {
      case "block": {
        // A `break` or a `continue` goes forward to a target in some block around it.
        let jump: Jump | undefined;
        for (const statement of node.body) {
          if (!jump) jump = run(statement);
          else if (jump.kind === "goto" && jump.target === statement) jump = undefined;
        }
        return jump;
      }
      case "declare": {
        const value = node.values?.at(0)?.value;
        if (value && isArithmetic(node.variable.type))
          variables.set(node.variable, this.value(value, variables));
        else if (node.values) giveUp();
        return undefined;
      }
      case "evaluate":
        this.value(node.value, variables);
        return undefined;
      case "if":
        return run(node.branches.find(({ test }) => holds(test.value))?.body ?? node.otherwise);
      case "loop":
        for (
          let skipsTest = !node.testsFirst;
          skipsTest || !node.test || holds(node.test.value);
          skipsTest = false
        ) {
          const jump = run(node.body);
          if (jump) return jump;
          if (node.step) this.value(node.step.value, variables);
        }
        return undefined;
      case "goto":
      case "return":
        return node;
      case "target":
        return undefined;
      default:
        return giveUp();
    }
  }
}
