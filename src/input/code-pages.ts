/** Guesses the code page of a text that is not UTF-8, by which reading looks most like writing. */

/** From 0x80 up. TextDecoder lacks the first two, and some releases of Node 20 get the third wrong. */
export const DOS_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";
const DOS_850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0";
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Bytes are held as a string, a character for each, so that patterns can be matched against them. */
type Bytes = string;

interface CodePage {
  readonly name: string;
  readonly isLatin?: boolean;
  decode(bytes: Bytes): string;
  /** About 1 for each byte above ASCII if it makes ordinary writing, and 0 or less if it makes nonsense. */
  score(bytes: Bytes): number;
}

export const byTable = (table: string) => (bytes: Bytes) =>
  bytes.replace(/[\x80-\xff]/g, (byte) => table[byte.charCodeAt(0) - 0x80] ?? byte);

export const byLabel = (label: string) => (bytes: Bytes) =>
  new TextDecoder(label).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));

export const decodeWindows1252 = byTable(WINDOWS_1252);

const isLetter = (character: string) => /\p{L}/u.test(character);
const isAsciiLetter = (character: string) => /[a-z]/i.test(character);
const isAboveAscii = (character: string) => character > "\x7f";
const isCapitalAmidWord = (before: string, character: string) => /\p{Ll}\p{Lu}/u.test(before + character);

type Scorer = (before: string, character: string, after: string) => number;

const scoreLatinLetter: Scorer = (before, letter, after) => {
  if (isCapitalAmidWord(before, letter)) return -1;
  // French has it in little but œu and œi. Elsewhere it is more likely Polish ś, misread.
  if (/œ[^ui]/i.test(letter + after)) return 0.4;
  const isInWord = isAsciiLetter(before) || isAsciiLetter(after);
  if (!isInWord) return /[àèéÈÉ]/.test(letter) && !isAboveAscii(before + after) ? 0.8 : 0.1;
  return /[ðþýÿÐÞÝ]/.test(letter) ? 0.4 : letter > "ÿ" ? 0.7 : 1;
};

const scoreCyrillicLetter: Scorer = (before, letter, after) => {
  if (isCapitalAmidWord(before, letter) || isAsciiLetter(before) || isAsciiLetter(after)) return -1;
  if ((!isLetter(before) && !isLetter(after)) || (before === letter && after === letter)) return 0.4;
  const frequency = /[оеаинтсрвлкмдпу]/i.test(letter) ? 1.3 : /[а-яёії]/i.test(letter) ? 0.6 : 0;
  return /\p{Lu}{2}/u.test(before + letter) ? 0.95 * frequency : frequency;
};

const JOINED_BOX =
  /[─┌└├┬┴┼╓╙╟╥╨╫][─┐┘┤┬┴┼╖╜╢╥╨╫]|[═╔╚╠╦╩╬╒╘╞╤╧╪][═╗╝╣╦╩╬╕╛╡╤╧╪]|[▀-▓]{2}|[│║][▀-▓]|[▀-▓][│║]/;

const scoreBox: Scorer = (before, box, after) => {
  if (JOINED_BOX.test(before + box + after)) return 1.5;
  return [before, after].some((beside) => isAboveAscii(beside) || isLetter(beside)) ? -0.3 : 0.7;
};

const scoreCharacter: Scorer = (before, character, after) => {
  if (/[À-ÖØ-öø-ž]/.test(character)) return scoreLatinLetter(before, character, after);
  if (/[Ѐ-ӿ]/.test(character)) return scoreCyrillicLetter(before, character, after);
  if (/[─-■]/.test(character)) return scoreBox(before, character, after);
  // An apostrophe, or a space from a web page, may be anywhere.
  if (/[’\xa0]/.test(character)) return 1;
  const isAmidWord = isLetter(before) && isLetter(after);
  if (isAmidWord || /[\x80-\x9f\ufffd]/.test(character)) return -1;
  if (/[ºª²]/.test(character)) return /\w/.test(before) ? 1 : 0;
  return /[”–—…°»×€]/.test(character) || (/[‘“•¿¡«©±£]/.test(character) && !isLetter(before)) ? 1 : 0;
};

const ACCENTED_LETTERS = {
  french: "àâæçèéêëîïôœùûüÿ",
  iberian: "àáâãçèéêíïñòóôõúü",
  italianAndVietnamese: "àáâãèéêìíòóôõùúý",
  germanAndEstonian: "äéöõüßšž",
  nordic: "áäåæéíðóöøúýþ",
  turkish: "âçğıİîöşûü",
  polish: "ąćęłńóśźż",
  czechAndSlovak: "áäčďéěíĺľňóôŕřšťúůýž",
  hungarian: "áéíóöőúüű",
  romanian: "ăâîşţ",
  croatian: "čćđšž",
};

/** A wrong Latin code page still gives letters, but seldom those of one language. */
function countStrayLetters(text: string): number {
  const letters = text.match(/[À-ÖØ-öø-ž]/g) ?? [];
  const straysFrom = (alphabet: string) =>
    letters.filter((letter) => !(alphabet + alphabet.toUpperCase()).includes(letter)).length;
  return Math.min(...Object.values(ACCENTED_LETTERS).map(straysFrom));
}

function oneByte(name: string, decode: CodePage["decode"], isLatin = false): CodePage {
  const score = (bytes: Bytes) => {
    // The n of \n is not part of a word.
    const text = ` ${decode(bytes).replace(/\\[a-z]/g, " ")} `;
    let sum = 0;
    for (const { index } of text.matchAll(/[^\0-\x7f]/g))
      sum += scoreCharacter(text[index - 1], text[index], text[index + 1]);
    return sum - countStrayLetters(text);
  };
  return { name, isLatin, decode, score };
}

/** Some of the commonest characters of Chinese, Japanese and Korean, and of programs that draw in them. */
const FREQUENT =
  /[ぁ-ヶ的一是你我好不了在有中大上个個为為到出入点點线線图圖形画畫圆圓色数數请請输輸标標开開始分游戏遊戲，。：이다는의을를에하가고기지로한시리그사수서요세니선점원임작색력]/;

/** `everyday` matches the pairs of bytes that the standard gives to its everyday characters and signs. */
function twoByte(name: string, label: string, everyday: RegExp, weight = 1.7): CodePage {
  const decode = byLabel(label);
  const scorePair = (pair: Bytes) => {
    const character = decode(pair);
    if (character.length > 1 || /[\ufffd\ue000-\uf8ff]/.test(character)) return -3;
    return !everyday.test(pair) ? 0 : FREQUENT.test(character) ? weight + 1.1 : weight;
  };
  const score = (bytes: Bytes) => {
    let sum = 0;
    for (const { 0: run, index } of bytes.matchAll(/(?:[\x80-\xff][\x40-\xfe]?)+/g)) {
      const pairs = run.match(/..?/gs) ?? [];
      // An accented letter and the plain one after it make a pair too.
      const isInLatinWord =
        pairs.length === 1 && isAsciiLetter(bytes.slice(Math.max(0, index - 1), index + 3));
      for (const pair of pairs)
        sum += pair.length < 2 ? -1 : Math.min(scorePair(pair), isInLatinWord ? 0.3 : 3);
    }
    return sum;
  };
  return { name, decode, score };
}

/** The earlier takes a tie. */
const CODE_PAGES = [
  oneByte("Windows-1252", decodeWindows1252, true),
  oneByte("DOS code page 437", byTable(DOS_437), true),
  oneByte("DOS code page 850", byTable(DOS_850), true),
  oneByte("Windows-1254 (Turkish)", byLabel("windows-1254"), true),
  oneByte("Windows-1250 (Central European)", byLabel("windows-1250"), true),
  oneByte("Windows-1251 (Cyrillic)", byLabel("windows-1251")),
  oneByte("DOS code page 866 (Cyrillic)", byLabel("ibm866")),
  oneByte("KOI8-R (Cyrillic)", byLabel("koi8-r")),
  twoByte("GBK (Chinese)", "gbk", /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/),
  // Its everyday pairs are a part of GBK's, so a text that keeps within them is likelier to be Korean.
  twoByte("EUC-KR (Korean)", "euc-kr", /[\xa1\xb0-\xc8][\xa1-\xfe]/, 1.9),
  twoByte("Big5 (Chinese)", "big5", /^[\xa1\xa4-\xc5]/),
  twoByte("Shift-JIS (Japanese)", "shift_jis", /^[\x81-\x83\x88-\x98]/),
  twoByte("EUC-JP (Japanese)", "euc-jp", /[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/),
];

const SAMPLE_BYTES = 4096;
const CLEAR_LEAD = 5;

export interface Guess {
  readonly text: string;
  /** Words for the user, if another reading is about as good or this one is poor. */
  readonly doubt?: string;
}

export function guessCodePage(bytes: Bytes): Guess {
  const stretches = bytes.match(/[^\x80-\xff]{0,2}(?:[\x80-\xff][^\x80-\xff]{0,2}){1,200}/g) ?? [];
  const sample = stretches.slice(0, SAMPLE_BYTES).join("\n").slice(0, SAMPLE_BYTES);
  const readings = CODE_PAGES.flatMap((page) => {
    try {
      return [{ page, score: page.score(sample), text: page.decode(sample) }];
    } catch {
      // Node can be built without the tables for most of them.
      return [];
    }
  }).sort((a, b) => b.score - a.score);
  const [best] = readings;
  const rival = readings.find(({ page, text }) => text !== best.text && !(page.isLatin && best.page.isLatin));
  const count = sample.replace(/[\0-\x7f]/g, "").length;
  const text = best.page.decode(bytes);
  // One stray byte is no sign of another language.
  if (count === 1 && best.score < 0.5) return { text: decodeWindows1252(bytes) };
  const isClose = rival && best.score - rival.score < Math.min(0.15 * best.score, CLEAR_LEAD);
  if (!isClose && best.score >= count / 2) return { text };
  return {
    text,
    doubt: `it is read as ${best.page.name}, but may be ${isClose ? rival.page.name : "another"}`,
  };
}
