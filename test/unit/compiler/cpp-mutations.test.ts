import { readdirSync, readFileSync } from "node:fs";
import { headers, precompiledHeaders } from "virtual:firmware";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/input/diagnostics.ts";
import { SLOW } from "../../support/effort.ts";
import { objectOf } from "./rig.ts";

const folder = new URL("../../peers/gcc/programs/", import.meta.url);
const RUNS = Number(process.env.MUTATIONS ?? 15);
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;
const TOKEN =
  /#(?:.*\\\n)*.*\n|R"(\w*)\([\s\S]*?\)\1"|(?:u8)?"[^"\n]*"|'[^'\n]*'|\d[\w.']*(?:(?<=e)-\d+)?|\w+|\.\.\.|::|<<=?|>>=?|->|\+\+|--|&&|\|\||[-+*/%=!<>]=|\S/g;

/** An edit is a place, a place to take a token from, and what to do. Most put a name for a name, which gets past the parser. */
const edits = fc.array(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat(7))), { minLength: 1, maxLength: 2 });

function mutate(source: string, changes: readonly (readonly number[])[]): string {
  const tokens: string[] = source.replace(COMMENT, "").match(TOKEN) ?? [];
  for (const [where, from, action] of changes) {
    const at = where % tokens.length;
    const alike = tokens.filter((token) => /^\w/.test(token) === /^\w/.test(tokens[at]));
    if (action === 0) tokens.splice(at, 1 + (from % 3));
    else if (action === 1) tokens.splice(at, 0, tokens[from % tokens.length]);
    else tokens[at] = alike[from % alike.length];
  }
  return tokens.map((token) => (token[0] === "#" ? `\n${token}` : token)).join(" ");
}

function outcomeOf(text: string): string {
  try {
    objectOf(text, { systemHeaders: headers, precompiledHeaders }, "test.cpp");
    return "compiled";
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return typeof error.place === "object" ? `error in ${error.place.file}` : "error without a place";
  }
}

test.each(readdirSync(folder).filter((name) => name.endsWith(".cpp") && !name.startsWith("library-")))(
  "%s, mutated, compiles or has a located error",
  SLOW,
  (name) => {
    const source = readFileSync(new URL(name, folder), "utf8");
    expect(outcomeOf(mutate(source, []))).toBe("compiled");
    const property = fc.property(edits, (changes) => {
      expect(["compiled", "error in test.cpp"]).toContain(outcomeOf(mutate(source, changes)));
    });
    fc.assert(property, { seed: 1, numRuns: RUNS, endOnFailure: true });
  },
);
