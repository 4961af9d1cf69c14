/** Saved edits and links: a program comes back with all its files, from this version and from version 1. */
import { randomBytes } from "node:crypto";
import { deflateSync, strToU8 } from "fflate";
import { describe, expect, test, vi } from "vitest";
import type { ProgramBundle } from "../../src/program/bundle.ts";
import { loadProgram } from "../../src/program/load.ts";
import { joinArguments, splitArguments } from "../../web/control/command-line.ts";
import type { ByteFiles, ByteStore } from "../../web/storage/byte-store.ts";
import { type Draft, Drafts } from "../../web/storage/drafts.ts";
import { fromFragment, toFragment } from "../../web/storage/link.ts";
import { setupFor } from "../../web/worker/setup.ts";
import { releasedText } from "../support/released.ts";

const GAME: ProgramBundle = {
  name: "game",
  files: new Map<string, string | Uint8Array>([
    ["main.c", "int main(void) { return 0; } // é\r\n"],
    ["empty.h", ""],
    ["__proto__", "a name like any other"],
    ["art/ship.bmp", Uint8Array.from({ length: 256 }, (_, i) => i)],
  ]),
  sources: ["main.c"],
  dialect: "turbo-c",
  arguments: ["-n", "two words"],
};

function withFile(path: string, contents: string | Uint8Array): ProgramBundle {
  return { ...GAME, files: new Map([...GAME.files, [path, contents]]) };
}

/** One browser's two stores. Each call of `tab` is a page opened afresh. */
function browser(items: Record<string, string> = {}) {
  const storage = {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => Object.assign(items, { [key]: value }),
    removeItem: (key: string) => delete items[key],
  } as unknown as Storage;
  const kept = new Map<string, ByteFiles>();
  const bytes = {
    get: async (id) => structuredClone(kept.get(id)),
    set: vi.fn(async (id: string, files: ByteFiles) => kept.set(id, structuredClone(files))),
    delete: async (id) => kept.delete(id),
  } satisfies ByteStore;
  const tab = () => new Drafts(() => storage, bytes);
  const reopen = () => tab().open(tab().lastOpen as Draft);
  return { storage, items, kept, bytes, tab, reopen };
}

const notRefused = () => expect.unreachable("The browser has room.");

test("a tab that is reloaded comes back to its own program, and a new tab to the latest", () => {
  const { storage, bytes, tab } = browser();
  const sessions = [browser().storage, browser().storage];
  const load = (index: number) =>
    new Drafts(
      () => storage,
      bytes,
      () => sessions[index],
    );
  const saved = sessions.map((_, index) => load(index).save({ program: GAME }, undefined, notRefused));
  expect([load(0).lastOpen, load(1).lastOpen, tab().lastOpen]).toEqual([saved[0], saved[1], saved[1]]);
});

describe("a saved edit", () => {
  test("comes back with its files and choices, and stores its pictures once however much is typed", async () => {
    const { tab, reopen, bytes } = browser();
    const drafts = tab();
    const first = drafts.save({ program: GAME }, undefined, notRefused);
    const edited = withFile("main.c", "int main;");
    drafts.save({ program: edited }, first, notRefused);
    expect((await reopen()).work.program).toEqual(edited);
    expect(bytes.set).toHaveBeenCalledOnce();
  });

  test("that two tabs have changed becomes two, and deleting one leaves the other its pictures", async () => {
    const { tab, reopen, kept } = browser();
    const [one, other] = [tab(), tab()];
    const shared = one.save({ program: GAME }, undefined, notRefused) as Draft;
    const { work } = await other.open(shared);
    one.remove(one.save({ program: GAME }, shared, notRefused) as Draft);
    other.save(work, shared, notRefused);
    expect((await reopen()).work.program).toEqual(GAME);
    expect(kept.size).toBe(1);
  });

  test("says when its pictures are refused, names them on opening, and is then not saved over", async () => {
    const { tab, reopen, bytes } = browser();
    bytes.set.mockRejectedValue(new Error("The disk is full."));
    await new Promise<void>((onRefusal) => tab().save({ program: GAME }, undefined, onRefusal));
    const { work, draft, lostPaths } = await reopen();
    expect([lostPaths, draft, work.program.files.size]).toEqual([["art/ship.bmp"], undefined, 3]);
  });

  test("of version 2, as it was first written, opens whole", async () => {
    const { reopen, kept } = browser({
      "flyback.last-draft": "1-2",
      "flyback.draft.1-2":
        '{"version":2,"name":"game","files":[{"path":"a.c","text":"int a;"},{"path":"a.bmp"}],"sources":["a.c"],"dialect":"turbo-c","arguments":["x"],"firmware":{"b.c":"int b;"},"id":"1-2","revision":3,"savedAt":4}',
    });
    kept.set("1-2", new Map([["a.bmp", Uint8Array.of(7)]]));
    const files = new Map<string, string | Uint8Array>([
      ["a.c", "int a;"],
      ["a.bmp", Uint8Array.of(7)],
    ]);
    expect((await reopen()).work).toEqual({
      program: { name: "game", files, sources: ["a.c"], dialect: "turbo-c", arguments: ["x"] },
      firmware: { "b.c": "int b;" },
    });
  });

  test("is not whole until its pictures are written, which can be waited for", async () => {
    const { tab, kept } = browser();
    const drafts = tab();
    drafts.save({ program: GAME }, undefined, notRefused);
    expect(drafts.isWriting).toBe(true);
    await drafts.untilWritten();
    expect([drafts.isWriting, kept.size]).toEqual([false, 1]);
  });

  test("of the first release opens with its header and routines, and stays as it was until it is edited", async () => {
    const released = releasedText("page/saved-edit.json");
    const { items, tab, reopen } = browser(JSON.parse(released));
    const { text, firmware } = JSON.parse(items[`flyback.draft.${items["flyback.last-draft"]}`]);
    const { work, draft } = await reopen();
    expect(Object.fromEntries(work.program.files)).toEqual({
      "badge.c": text,
      "badge.h": "#define RADIUS 3\n",
    });
    expect(work.firmware).toEqual(firmware);
    expect(items).toEqual(JSON.parse(released));

    expect(tab().save(work, draft, notRefused)?.id).toBe(draft?.id);
    expect((await reopen()).work).toEqual(work);
  });
});

function version1Fragment(settings: object): string {
  return `#v1.${Buffer.from(deflateSync(strToU8(JSON.stringify(settings)))).toString("base64url")}`;
}

describe("a link", () => {
  test("carries every file, byte for byte, with the dialect and the arguments", () => {
    const settings = { program: GAME, machine: "raster" };
    expect(fromFragment(toFragment(settings))).toEqual(settings);
  });

  test("keeps the meaning of an even interlaced total: odd if typed here, and as written in version 1", () => {
    const choices = { machine: "raster", mode: "12 640 656 720 800 480 483 487 504 Interlace" };
    const program = { name: "a.df", contents: "" };
    const linesOf = (fragment: string) =>
      setupFor(fromFragment(fragment), loadProgram("a.df", "")).mode.timing.vTotal;
    expect(linesOf(toFragment({ ...choices, program: GAME, oddTotal: true }))).toBe(505);
    expect(linesOf(version1Fragment({ ...choices, program }))).toBe(504);
  });

  test.each([200_000, 3_000_000])(
    "is refused, with the file to blame, for %d bytes that do not pack",
    (size) => {
      const program = withFile("sky.jpg", randomBytes(size));
      expect(() => toFragment({ program, machine: "raster" })).toThrow(
        /none was made. The largest are sky\.jpg \(/,
      );
    },
  );

  test.each([
    ["a.c", "lib/b.c"],
    ["./a.c", "lib/b.c"],
    ["../lab/./a.c", "../lab/lib/b.c"],
    ["/home/lab/a.c", "/home/lab/lib/b.c"],
    ["C:\\lab\\a.c", "C:\\lab\\lib\\b.c"],
  ])("of version 1 to %s has paths from its own folder, and compiles only that file", (name, included) => {
    const includes = [{ from: name, name: "lib/b.c", file: { name: included, text: "int b;" } }];
    const { program } = fromFragment(
      version1Fragment({ program: { name, contents: "int a;", includes }, machine: "raster" }),
    );
    expect([...program.files]).toEqual([
      ["a.c", "int a;"],
      ["lib/b.c", "int b;"],
    ]);
    expect(program.sources).toEqual(["a.c"]);
  });
});

test("arguments are split at spaces outside quotes, and any list of them survives being shown", () => {
  expect(splitArguments(` -n  "two words" 'a "b"' c:\\data\\1.txt "" it's`)).toEqual([
    "-n",
    "two words",
    'a "b"',
    "c:\\data\\1.txt",
    "",
    "it's",
  ]);
  const awkward = ["", " ", '"', "'", `"a" 'b'`, "\\", "é"];
  expect(splitArguments(joinArguments(awkward))).toEqual(awkward);
});
