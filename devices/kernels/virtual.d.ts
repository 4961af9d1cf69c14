/** The module that build.ts makes. */
declare module "virtual:kernels" {
  /** kernels.as, as WebAssembly. */
  export const binary: Uint8Array<ArrayBuffer>;
}
