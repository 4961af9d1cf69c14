/** Sources that are not UTF-8. The bytes are those of Python's codecs. */
import { expect, test } from "vitest";
import { decodeText } from "../../src/input/text.ts";

function read(hex: string) {
  const warnings: string[] = [];
  const bytes = Buffer.concat([Buffer.from('puts("'), Buffer.from(hex, "hex"), Buffer.from('");')]);
  const text = decodeText(bytes, "a.c", ({ message }) => warnings.push(message));
  return { text: text.slice(6, -3), warnings };
}

test.each([
  ["cp1252", "Rotación 30°", "526f74616369f36e203330b0"],
  ["cp1252", "it’s “done”", "697492732093646f6e6594"],
  ["cp1252", "Translação", "5472616e736c61e7e36f"],
  ["cp437", "Rotación 30°", "526f74616369a26e203330f8"],
  ["cp437", "Größe", "477294e165"],
  ["cp437", "╔══╗ Menú", "c9cdcdbb204d656ea3"],
  ["cp437", "░▒▓█", "b0b1b2db"],
  ["cp850", "Opções", "4f7087e46573"],
  ["cp1250", "Podaj współrzędne", "506f64616a20777370f3b3727aea646e65"],
  ["cp1250", "Wciśnij klawisz", "5763699c6e696a206b6c617769737a"],
  ["cp1250", "Kružnice a čára", "4b72759e6e696365206120e8e17261"],
  ["cp1250", "Apăsaţi o tastă", "4170e37361fe69206f2074617374e3"],
  ["cp1252", "José Müller, Søren", "4a6f73e9204dfc6c6c65722c2053f872656e"],
  ["cp1252", "Le cœur de l'élève", "4c6520639c7572206465206c27e96ce87665"],
  ["cp1254", "Başlangıç", "4261fe6c616e67fde7"],
  ["cp1251", "Введите радиус", "c2e2e5e4e8f2e520f0e0e4e8f3f1"],
  ["cp866", "Введите радиус", "82a2a5a4a8e2a520e0a0a4a8e3e1"],
  ["koi8-r", "Введите радиус", "f7d7c5c4c9d4c520d2c1c4c9d5d3"],
  ["gbk", "请输入圆的半径", "c7ebcae4c8ebd4b2b5c4b0ebbeb6"],
  ["big5", "請輸入半徑，許功蓋", "bdd0bfe9a44aa562ae7ca141b35ca55cbb5c"],
  ["shift_jis", "ソフトの表示", "835c8374836782cc955c8ea6"],
  ["euc-kr", "반지름을 입력하세요", "b9ddc1f6b8a7c0bb20c0d4b7c2c7cfbcbcbfe4"],
])("%s is recognised: %s", (_, text, hex) => {
  expect(read(hex)).toEqual({ text, warnings: [] });
});

test("too little to go by is named as a doubt", () => {
  expect(read("c9bdbca8").warnings).toEqual([expect.stringMatching(/in doubt: .*GBK.*EUC-JP/)]);
});

test("UTF-8 with a stray byte keeps its characters", () => {
  expect(read(`${Buffer.from("año ").toString("hex")}b0`)).toEqual({ text: "año °", warnings: [] });
});
