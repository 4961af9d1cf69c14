import { execSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { devDependencies } from "../../package.json";
import { workspace } from "../support/command.ts";
import { released } from "../support/released.ts";
import { startServer } from "../support/server.ts";

const TESTER = `import { expect, test } from "vitest";
import { Machine } from "flyback";
import { loadFile } from "flyback/node";
import "flyback/vitest";

test("timing", () => {
  const machine = new Machine(loadFile("a.df"), { mode: process.env.VIDEO_MODE ?? "vga" });
  machine.run();
  expect(machine).not.toTear({ from: 1 });
  expect(machine).toMatchTrace("golden/a.jsonl");
  // @ts-expect-error The types are real ones.
  const wrong: string = machine.trace.frames[0].cpu.cycles;
  expect(wrong).toBeGreaterThan(0);
});
`;

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2023",
    lib: ["esnext", "dom"],
    types: ["node"],
    skipLibCheck: false,
  },
  // Every declaration that is shipped, and not only those that an import reaches.
  include: ["*.ts", "client", "node_modules/flyback/dist/types/**/*.d.ts"],
  exclude: [],
};

const PROJECT = {
  "package.json": '{ "type": "module", "private": true }',
  "tsconfig.json": JSON.stringify(TSCONFIG),
};

/** npm passes its own settings down, and they belong to this checkout. */
const CLEAN = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_ENV|CI$)/i.test(name),
  ),
);

const shell = (cwd: string, command: string, env = {}) =>
  execSync(command, { cwd, env: { ...CLEAN, NO_COLOR: "1", ...env }, encoding: "utf8", stdio: "pipe" });

const SOURCES = {
  "npm pack": (folder: string) =>
    `${folder}/${shell(".", `npm pack --ignore-scripts --silent --pack-destination "${folder}"`).trim().split("\n").at(-1)}`,
  "a git URL": (folder: string) => {
    const files = shell(".", "git ls-files --cached --others --exclude-standard").trim().split("\n");
    for (const file of files.filter(existsSync)) cpSync(file, `${folder}/${file}`);
    shell(
      folder,
      "git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm Copy",
    );
    return `git+${pathToFileURL(folder)}`;
  },
};

/** Adds the first release's client and the claims about the matchers' types, and gives the compiler's errors. */
function typeErrorsOfClient(folder: string): string {
  cpSync("test/peers/matcher-types.ts", `${folder}/matcher-types.ts`);
  // The bare-metal program needs this checkout's encoder, and the client does not use it.
  cpSync(released("."), `${folder}/client`, {
    recursive: true,
    filter: (path) => !path.endsWith("bare-metal.ts"),
  });
  return shell(folder, "npx tsc 2>&1 || echo failed");
}

test.each(Object.entries(SOURCES))(
  "installed from %s, the command, page, library, matchers and types work",
  { timeout: 600_000 },
  async (name, source) => {
    const here = workspace({
      ...PROJECT,
      "a.df": "circle 99 99 50",
      "a.test.ts": TESTER,
      "index.html": '<script type="module">import { Machine } from "flyback"; console.log(Machine);</script>',
    });
    const tools = (["vitest", "typescript", "@types/node"] as const).map(
      (tool) => `"${tool}@${devDependencies[tool]}"`,
    );
    shell(
      here.folder,
      `npm install --prefer-offline --no-audit --no-fund "${source(workspace().folder)}" ${tools.join(" ")}`,
    );

    expect(shell(here.folder, "npx flyback list machines")).toContain("dvst");
    expect(shell(here.folder, "npx tsc")).toBe("");
    expect(shell(here.folder, "npx vitest run")).toContain("1 passed");
    expect(shell(here.folder, "npx flyback check a.df --against golden/a.jsonl 2>&1")).toContain("matches");
    const server = await startServer([], here.path("node_modules/flyback/dist/lib/flyback.js"));
    onTestFinished(server.stop);
    const script = /src="([^"]+\.js)"/.exec(await (await fetch(server.url)).text())?.[1] ?? "missing";
    expect((await fetch(new URL(script, server.url))).status).toBe(200);
    if (name !== "npm pack") return;

    // A golden trace fails with the frame and the figure, and updates as a snapshot does.
    const inSvga = { VIDEO_MODE: "svga" };
    expect(shell(here.folder, "npx vitest run 2>&1 || true", inSvga)).toContain(
      "frame 0: durationNs: expected 16683217, actual 16579200",
    );
    shell(here.folder, "npx vitest run -u", inSvga);
    expect(readFileSync(here.path("golden/a.jsonl"), "utf8")).toContain("800x600@60");
    expect(shell(here.folder, "rm -r golden; npx vitest run 2>&1 || true", { CI: "true" })).toContain(
      "there is no such file",
    );
    // A bundler warns of any of Node's own modules that it has to leave out.
    expect(shell(here.folder, "npx vite build 2>&1")).not.toContain("externalized");

    expect(typeErrorsOfClient(here.folder)).toBe("");
    expect(shell(here.folder, "npx vitest run client 2>&1 || true")).toMatch(/Test Files +1 passed \(1\)/);
  },
);

// Types only: Vitest 4.0.0 cannot run with the Vite that it now installs, nor Vitest 5 on Node 20.
test.each([
  ["4.0.0", devDependencies["@types/node"]],
  ["5.0.0", "22"],
  ["^5.1.0", "22"],
])("the types compile beside Vitest %s", { timeout: 600_000 }, (vitest, nodeTypes) => {
  const { folder } = workspace(PROJECT);
  const tools = `"vitest@${vitest}" "@types/node@${nodeTypes}" "typescript@${devDependencies.typescript}"`;
  shell(
    folder,
    `npm install --prefer-offline --no-audit --no-fund "${SOURCES["npm pack"](folder)}" ${tools}`,
  );
  expect(typeErrorsOfClient(folder)).toBe("");
});
