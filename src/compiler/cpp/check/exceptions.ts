import { addressOf, assign, byteSize, convert, integer, not, sequence, variable } from "../../check/build.ts";

import type { Scope } from "../../check/scope.ts";
import type { Expression, Global, Local, Statement } from "../../check/tree.ts";
import {
  CHAR,
  DOUBLE,
  describe,
  INT,
  isComplete,
  isVariablyModified,
  pointerTo,
  quoted,
  type Type,
  VOID,
} from "../../check/types.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import type * as syntax from "../syntax.ts";
import { HIDDEN } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import {
  ADDRESS,
  constant,
  decayed,
  dereference,
  evaluateAll,
  NOTHING,
  referent,
  sameType,
  strictTypeOf,
  temporary,
  untypedAddress,
  wordAt,
} from "./values.ts";

const TEXT = pointerTo(constant(CHAR));
/** Room for `struct duty` and for `struct attempt`. */
const DUTY: Type = { kind: "array", element: ADDRESS, length: 3 };
const ATTEMPT: Type = { kind: "array", element: DOUBLE, length: 29 };

/** `throw`, `try` and `catch`. firmware/libc/exceptions.c says how they work. */
export class Exceptions {
  private duties?: Global;

  constructor(private readonly checker: CppChecker) {}

  /** Has a `throw` destroy the variable, from when `begin` has been done until `end` is. */
  guard({ at, type }: Local, object: Expression): { begin: Expression[]; end: Expression[] } {
    const destroyer =
      at.source.isSystemHeader || isVariablyModified(type) ? undefined : this.destroyer(at, type);
    if (!destroyer) return { begin: [], end: [] };
    this.duties ??= { kind: "global", name: "__duties", at, type: ADDRESS, external: true, displaced: true };
    const newest = variable(this.duties);
    const duty = untypedAddress(variable(temporary(at, DUTY)));
    const fields = [newest, untypedAddress(variable(destroyer)), untypedAddress(object)];
    return {
      begin: [
        ...fields.map((value, index) => assign(wordAt(at, duty, index, ADDRESS), value)),
        assign(newest, duty),
      ],
      end: [assign(newest, wordAt(at, duty, 0, ADDRESS))],
    };
  }

  /** A function that destroys what its argument points to, if there is anything to do. */
  private destroyer(at: Position, type: Type): Global | undefined {
    const { objects, runtime, classes, functions } = this.checker;
    if (type.kind !== "array") {
      const destructor = classes.of(type)?.destructor;
      return destructor && functions.use(destructor, at);
    }
    const pointer = temporary(at, pointerTo(type));
    const destroy = objects.destroy(at, dereference(at, variable(pointer)));
    return destroy && runtime.function(at, "(unwinding)", evaluateAll(at, [destroy]), [pointer]);
  }

  throw({ at, operand }: syntax.Form<syntax.Expression, "throw">): Expression {
    const { runtime, expressions, objects, temporaries } = this.checker;
    if (!operand) return runtime.call(at, "__throw_again", VOID);
    const pointer = variable(temporary(at, ADDRESS));
    const made = temporaries.expression(at, () => {
      const value = expressions.check(operand);
      const type = decayed(strictTypeOf(value));
      if (!isComplete(type)) fail(at, `${quoted(type)} cannot be thrown`);
      const room = runtime.call(
        at,
        "__new_exception",
        ADDRESS,
        addressOf(variable(this.thrownType(at, type))),
        byteSize(type),
      );
      const object = dereference(at, convert(pointer, pointerTo(type)));
      return sequence(
        [assign(pointer, room), ...objects.initialise(object, { at, form: "copy", given: [{ at, value }] })],
        NOTHING,
      );
    });
    return sequence([made], runtime.call(at, "__throw", VOID, pointer));
  }

  private thrownType(at: Token, type: Type): Global {
    const { runtime } = this.checker;
    const name = runtime.text(at, describe(type));
    return runtime.words(at, [
      runtime.descriptorOf(at, type),
      name,
      this.destroyer(at, type) ?? 0,
      this.explainer(at, type) ?? 0,
    ]);
  }

  /** A function that gives the text of an exception, for when nothing catches it. */
  private explainer(at: Token, type: Type): Global | undefined {
    const { classes, calls, runtime } = this.checker;
    const pointer = temporary(at, pointerTo(type));
    const object = dereference(at, variable(pointer));
    const callable = ["what", "c_str"]
      .flatMap((name) => classes.overloads(type, name)?.callables ?? [])
      .find(({ parameters, result }) => parameters.length === 0 && sameType(result, TEXT));
    const value = callable ? calls.invoke(at, { callable, object, given: [] }) : object;
    return sameType(value.type, TEXT)
      ? runtime.function(at, "(explaining)", [{ kind: "return", at, value }], [pointer], TEXT)
      : undefined;
  }

  try({ at, body, handlers }: syntax.Form<syntax.Statement, "try">): Statement {
    const { checker } = this;
    const { runtime, statements, routine } = checker;
    // A `throw` puts the registers back as they were when the `try` began, so no variable may live in one.
    for (
      let scope: Scope | undefined = checker.scope;
      scope && scope !== routine?.list.scope.parent;
      scope = scope.parent
    )
      for (const binding of scope.names.values()) if (binding.kind === "local") binding.addressTaken = true;

    const attempt = temporary(at, ATTEMPT);
    const address = untypedAddress(variable(attempt));
    routine?.destructors.set(attempt, runtime.call(at, "__end_try", VOID, address));
    const isResumed = runtime.call(at, "setjmp", INT, runtime.call(at, "__begin_try", ADDRESS, address));
    const tried = {
      test: { at, value: not(isResumed) },
      body: statements.block(() => statements.list(body.items)),
    };
    const branches = [tried, ...handlers.map((handler) => this.handler(handler))];
    const [otherwise] = evaluateAll(at, [runtime.call(at, "__throw_again", VOID)]);
    return statements.block(() => [
      { kind: "declare", at, variable: attempt },
      { kind: "if", branches, otherwise },
    ]);
  }

  private handler({ parameter, body }: syntax.Handler) {
    const { runtime, statements, declarations, expressions, types } = this.checker;
    const { at } = body;
    if (!parameter)
      return { test: { at, value: integer(1) }, body: statements.block(() => statements.list(body.items)) };
    const type = referent(types.typeName(parameter).type);
    const pointer = variable(temporary(at, pointerTo(type)));
    const caught = runtime.call(
      at,
      "__caught_as",
      pointer.type,
      addressOf(variable(runtime.descriptorOf(at, type))),
    );
    const name = parameter.declarator.name ?? { ...at, text: HIDDEN };
    const declarators = [
      {
        declarator: { ...parameter.declarator, name },
        initialiser: expressions.checked(name, dereference(at, pointer)),
      },
    ];
    return {
      test: { at, value: assign(pointer, caught) },
      body: statements.block(() => [
        ...declarations.check({ kind: "declaration", at, specifiers: parameter.specifiers, declarators }),
        ...statements.list(body.items),
      ]),
    };
  }
}
