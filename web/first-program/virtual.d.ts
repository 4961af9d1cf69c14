/** The module that build.ts makes. */
declare module "virtual:first-program" {
  const linked: typeof import("./link.ts").linked;
  export default linked;
}
