/** The module that build.ts makes. */
declare module "virtual:firmware" {
  /** The text of each file in firmware/include. */
  export const headers: Readonly<Record<string, string>>;
  /** The same, made ready for C++ programs. */
  export const precompiledHeaders: string;
  /** Each C file, compiled, by its path within firmware. */
  export const objects: Readonly<Record<string, import("../src/compiler/index.ts").StoredObject>>;
  /** Eight hexadecimal digits that stand for all of the above. */
  export const fingerprint: string;
}
