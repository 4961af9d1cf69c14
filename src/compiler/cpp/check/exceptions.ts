import type { Expression, Statement } from "../../check/tree.ts";
import type { Form, Expression as Written, Statement as WrittenStatement } from "../syntax.ts";
import { unsupported } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";

export const checkThrow = (_: CppChecker, { at }: Form<Written, "throw">): Expression =>
  unsupported(at, "exceptions");
export const checkTry = (_: CppChecker, { at }: Form<WrittenStatement, "try">): Statement =>
  unsupported(at, "exceptions");
