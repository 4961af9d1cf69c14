export interface Example {
  /** Its file's name, by which `flyback run` also finds it. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** The mode that it was drawn for, if it does not adapt. */
  readonly mode?: string;
  /** The machine that it is meant for, if it is not for all. */
  readonly machine?: string;
  readonly text: string;
}

/** The one that the page opens with. */
export const FIRST_EXAMPLE = "test-card.c";

const FILES = import.meta.glob<string>("../../firmware/examples/*", {
  eager: true,
  query: "?raw",
  import: "default",
});

/** An example's first line is a comment of the form `Title: summary`; a later one may say `Mode: name` or `Machine: name`. */
export const EXAMPLES: readonly Example[] = Object.entries(FILES).map(([path, text]) => {
  const [, title = path, summary = ""] = /^\W*([^:]+): (.*?)\s*(?:\*\/)?\s*$/m.exec(text) ?? [];
  return {
    name: path.slice(path.lastIndexOf("/") + 1),
    title,
    summary,
    mode: /Mode: (\S+)/.exec(text)?.[1],
    machine: /Machine: (\S+)/.exec(text)?.[1],
    text,
  };
});
