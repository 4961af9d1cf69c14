/** Reads a binary display file back as text. */
import { hexDigits } from "../base/hex.ts";
import { ALGORITHMS } from "./algorithms.ts";
import type { DisplayFile } from "./assembler.ts";
import { INSTRUCTIONS, type Operand, RGB_FLAG } from "./instructions.ts";

const WORDS_SHOWN = 5;

/** Each instruction as the assembler would take it, with its address and words in a comment. */
export function listDisplayFile({ address, words, labels }: DisplayFile): string {
  const names = new Map([...labels].map(([name, at]) => [at, name]));
  const lines: string[] = [];
  for (let index = 0; index < words.length; ) {
    const at = address + 4 * index;
    const code = [...words.subarray(index, index + 1 + (words[index] >>> 8))];
    const shown = code.slice(0, WORDS_SHOWN).map((word) => hexDigits(word, 8));
    if (code.length > WORDS_SHOWN) shown.push(`+${code.length - WORDS_SHOWN}`);
    if (names.has(at)) lines.push(`${names.get(at)}:`);
    lines.push(`  ${disassemble(code, names).padEnd(36)} ; ${hexDigits(at, 8)}  ${shown.join(" ")}`);
    index += code.length;
  }
  return `${lines.join("\n")}\n`;
}

/** One instruction, from its header word and operands. */
export function disassemble(
  [header, ...words]: readonly number[],
  labels: ReadonlyMap<number, string>,
): string {
  const instruction = INSTRUCTIONS.find(({ opcode }) => opcode === (header & 0xff));
  if (!instruction) return `(unknown opcode 0x${hexDigits(header & 0xff, 2)})`;
  const operands = instruction.operands.map((operand) => {
    const shown = showOperand(operand, words, labels);
    words.splice(0, wordsIn(operand));
    return shown;
  });
  return [instruction.mnemonic, ...operands].join(" ").trimEnd();
}

function wordsIn(operand: Operand): number {
  return operand.kind === "reals" ? 2 * operand.name.split(" ").length : 1;
}

function showOperand(operand: Operand, words: number[], labels: ReadonlyMap<number, string>): string {
  const [word] = words;
  switch (operand.kind) {
    case "number":
      return `${word}`;
    case "bits":
      return `0x${hexDigits(word, operand.width / 4)}`;
    case "reals": {
      const pairs = words.slice(0, Math.min(wordsIn(operand), words.length & ~1));
      return new Float64Array(Int32Array.from(pairs).buffer).join(" ");
    }
    case "choice":
      return Object.keys(operand.choices).find((name) => operand.choices[name] === word) ?? `${word}`;
    case "colour":
      return word & RGB_FLAG ? `#${hexDigits(word & 0xffffff, 6)}` : `${word}`;
    case "rgb":
      return `#${hexDigits(word, 6)}`;
    case "label":
      return labels.get(word) ?? `0x${hexDigits(word, 8)}`;
    case "algorithm": {
      const algorithm = ALGORITHMS.find(({ code }) => code === word);
      return algorithm ? `${algorithm.shape} ${algorithm.name}` : `${word}`;
    }
    case "vertices":
      return words.join(" ");
    case "text": {
      const codes = words.flatMap((four) => [0, 8, 16, 24].map((shift) => (four >> shift) & 0xff));
      return `"${new TextDecoder().decode(Uint8Array.from(codes.filter(Boolean))).replace(/["\\]/g, "\\$&")}"`;
    }
  }
}
