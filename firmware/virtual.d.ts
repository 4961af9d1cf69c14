/** The modules that build.ts makes. */

declare module "virtual:firmware/library" {
  /** The headers and compiled files that a user's program is built against. */
  export const library: {
    readonly headers: Readonly<Record<string, string>>;
    readonly objects: readonly import("../src/compiler/index.ts").ObjectFile[];
  };
}

declare module "virtual:firmware/display-processor" {
  export const image: import("../src/compiler/link/image.ts").ProgramImage;
}
