import { DISPLAY_FILE_START } from "../bus/memory-map.ts";
import { type Diagnostic, InputError, type Place } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { INSTRUCTIONS } from "./instructions.ts";
import { OperandReader, type OperandWord } from "./operands.ts";
import { type Token, tokenize } from "./tokens.ts";

/** An assembled display file, ready to be placed in system memory. */
export interface DisplayFile {
  readonly address: number;
  readonly words: Int32Array;
  /** The source of the instruction at each address. */
  readonly places: ReadonlyMap<number, Place>;
  /** Addresses by name, in lower case. */
  readonly labels: ReadonlyMap<string, number>;
}

const MAX_LINE_LENGTH = 65_536;
const BY_MNEMONIC = new Map(INSTRUCTIONS.map((instruction) => [instruction.mnemonic, instruction]));
const END = 0;

export function assemble(text: string, file: string, warn?: (warning: Diagnostic) => void): DisplayFile {
  const words: OperandWord[] = [];
  const places = new Map<number, Place>();
  const labels = new Map<string, number>();
  const here = () => DISPLAY_FILE_START + 4 * words.length;

  const define = ({ text: name, place }: Token) => {
    if (!/^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(name)) {
      throw new InputError(
        `${quoted(name)} cannot be a label; use a letter, then letters, digits or _`,
        place,
      );
    }
    if (labels.has(name.toLowerCase()))
      throw new InputError(`the label ${quoted(name)} is defined twice`, place);
    labels.set(name.toLowerCase(), here());
  };

  const resolve = ({ text: name, place }: Token) => {
    const address = labels.get(name.toLowerCase());
    if (address === undefined)
      throw new InputError(`there is no label ${quoted(name)}${suggest(name, labels.keys())}`, place);
    return address;
  };

  text.split("\n").forEach((lineText, index) => {
    if (lineText.length > MAX_LINE_LENGTH) {
      throw new InputError(`a line has at most ${MAX_LINE_LENGTH} characters`, {
        file,
        line: index + 1,
        column: 1,
      });
    }
    const tokens = tokenize(lineText, file, index + 1);
    let first = 0;
    while (tokens[first]?.kind === "label") define(tokens[first++]);
    const mnemonic = tokens[first];
    if (!mnemonic) return;

    const instruction = findInstruction(mnemonic, tokens.slice(first + 1));
    const operands = new OperandReader(instruction, mnemonic, tokens.slice(first + 1)).readAll();
    places.set(here(), mnemonic.place);
    words.push(instruction.opcode | (operands.length << 8), ...operands);
  });
  if (places.size === 0) warn?.({ message: "the file has no instructions", place: file });
  words.push(END);

  const linked = Int32Array.from(words, (word) => (typeof word === "number" ? word : resolve(word)));
  return { address: DISPLAY_FILE_START, words: linked, places, labels };
}

/** Two mnemonics stand for another instruction as well, which their operands tell apart. */
function meaningOf(mnemonic: string, operands: readonly Token[]): string {
  if (mnemonic === "point" && operands.some(({ text }) => /\.\d*[1-9]|\//.test(text))) return "realpoint";
  if (mnemonic === "reflect" && /^[-−–+.\d]/.test(operands[0]?.text)) return "reflectline";
  return mnemonic === "colour" ? "color" : mnemonic;
}

function findInstruction({ text, place }: Token, operands: readonly Token[]) {
  const instruction = BY_MNEMONIC.get(meaningOf(text.toLowerCase(), operands));
  if (instruction) return instruction;
  const hint = /^(#|\/\/)/.test(text) ? "; a comment starts with ;" : suggest(text, BY_MNEMONIC.keys());
  throw new InputError(`unknown instruction ${quoted(text)}${hint}`, place);
}
