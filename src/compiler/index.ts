/** A C99 compiler and linker for RV32IMFD. docs/c-compiler.md is its manual, and docs/internals/compiler.md its design. */
export { compile } from "./compile.ts";
export { precompile } from "./cpp/library/precompile.ts";
export type { Storage, TypeInfo } from "./link/debug-format.ts";
export type { DebugInfo, Variable } from "./link/debug-info.ts";
export { type LinkedProgram, loadImage, type ProgramImage } from "./link/image.ts";
export { link } from "./link/link.ts";
export { MissingNameError } from "./link/missing-name.ts";
export type { ObjectFile } from "./link/object-file.ts";
export { readVariable, type StoppedProcessor, type VariableValue } from "./link/read-variable.ts";
export { type StoredObject, storeObject } from "./link/stored-object.ts";
export { type CallFrame, callFrames } from "./link/unwind.ts";
export type { CompileOptions, SourceFile } from "./options.ts";
