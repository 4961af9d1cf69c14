export interface Example {
  /** Its file's name, by which `flyback run` also finds it. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly topic: string;
  /** The mode that it was drawn for, if it does not adapt. */
  readonly mode?: string;
  /** The machine that it is meant for, if it is not for all. */
  readonly machine?: string;
  readonly text: string;
}

/** The one that the page opens with. */
export const FIRST_EXAMPLE = "sundown.c";

/** In the order in which they are shown. An example that is not named here comes last, under "More". */
const TOPICS: Readonly<Record<string, readonly string[]>> = {
  "The tubes": ["sundown.c", "test-card.c", "harbour.df", "overload.c", "wave.tek"],
  "Lines, curves and fills": ["pixels.df", "shapes.df", "curves.df", "string-art.c"],
  "Transforms, animation and input": [
    "transforms.df",
    "wireframe.c",
    "key-frames.c",
    "bounce.c",
    "pick-and-drag.c",
  ],
  "Racing the beam": ["tearing.c", "page-flip.c", "scroll.c", "line-interrupt.c"],
};
const IN_ORDER = Object.values(TOPICS).flat();

const FILES = import.meta.glob<string>("../../firmware/examples/*", {
  eager: true,
  query: "?raw",
  import: "default",
});

/** An example's first line is a comment of the form `Title: summary`; a later one may say `Mode: name` or `Machine: name`. */
function readExample([path, text]: [string, string]): Example {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const [, title = path, summary = ""] = /^\W*([^:]+): (.*?)\s*(?:\*\/)?\s*$/m.exec(text) ?? [];
  return {
    name,
    title,
    summary,
    topic: Object.keys(TOPICS).find((topic) => TOPICS[topic].includes(name)) ?? "More",
    mode: /Mode: (\S+)/.exec(text)?.[1],
    machine: /Machine: (\S+)/.exec(text)?.[1],
    text,
  };
}

const rankOf = ({ name }: Example) => (IN_ORDER.includes(name) ? IN_ORDER.indexOf(name) : IN_ORDER.length);

export const EXAMPLES: readonly Example[] = Object.entries(FILES)
  .map(readExample)
  .sort((a, b) => rankOf(a) - rankOf(b));
