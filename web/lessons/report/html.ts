/** HTML in which nothing that is filled in can be taken for markup. */

class Markup {
  constructor(readonly source: string) {}
}

export type Html = Markup;

type Filling = Html | string | number | undefined | false | readonly Filling[];

export function html(pieces: TemplateStringsArray, ...fillings: Filling[]): Html {
  return new Markup(pieces.reduce((source, piece, i) => source + sourceOf(fillings[i - 1]) + piece));
}

/** A style sheet is not escaped as text is, so this is only for Flyback's own. */
export function styleSheet(css: string): Html {
  return new Markup(`<style>\n${css}</style>`);
}

function sourceOf(filling: Filling): string {
  if (filling === undefined || filling === false) return "";
  if (filling instanceof Markup) return filling.source;
  if (typeof filling === "object") return filling.map(sourceOf).join("");
  return `${filling}`.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
