/** Small pieces that several instruments share. */
import type { ComponentChildren } from "preact";
import type { Rgb } from "../../devices/phosphor/colour.ts";
import { type Diagnostic, formatDiagnostic } from "../../src/input/diagnostics.ts";
import { useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { NumberField } from "../panels/controls.tsx";

export const counted = (value: number) => value.toLocaleString("en", { maximumFractionDigits: 2 });

/** Lightened, so that even a deep blue shows on the dark ground. */
export function cssColour(rgb: Rgb): string {
  const most = Math.max(...rgb);
  return `rgb(${rgb.map((level) => Math.round(90 + 165 * Math.sqrt(level / most))).join(" ")})`;
}

export function Hint({ children }: { children: ComponentChildren }) {
  return <p class="hint">{children}</p>;
}

export function Problem({ error }: { error: Diagnostic | undefined }) {
  if (!error) return null;
  return (
    <div class="message error">
      <pre role="alert">{formatDiagnostic(error)}</pre>
    </div>
  );
}

/** A picture with a description for those who cannot see it. */
export function Figure({
  label,
  width,
  height,
  children,
}: {
  label: string;
  width: number;
  height: number;
  children: ComponentChildren;
}) {
  return (
    <svg class="figure" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={label}>
      {children}
    </svg>
  );
}

/** A table whose heading stays while its rows scroll. */
export function Table({
  label,
  columns,
  children,
}: {
  label: string;
  columns: readonly string[];
  children: ComponentChildren;
}) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard.
    <section class="scrolls" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </section>
  );
}

/** The keyboard's way to do what a click on the glass does. */
export function PickFields({ lab, prompt }: { lab: Lab; prompt: string }) {
  const { picked } = useStore(lab.view);
  const set = (axis: "x" | "y") => (value: number | undefined) =>
    lab.view.update({ picked: value === undefined ? undefined : { x: 0, y: 0, ...picked, [axis]: value } });
  return (
    <div class="row">
      <span class="caption">{prompt}</span>
      <NumberField label="Picked x" value={picked?.x} onChange={set("x")} />
      <NumberField label="Picked y" value={picked?.y} onChange={set("y")} />
    </div>
  );
}
