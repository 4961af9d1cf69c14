import { parse } from "valibot";
import { type Profile, ProfileSchema } from "./schema.ts";

export const PROFILES: readonly Profile[] = Object.values(
  import.meta.glob("./*.json", { eager: true, import: "default" }),
).map((data) => parse(ProfileSchema, data));

export const DEFAULT_MACHINE = "shadow-mask";
