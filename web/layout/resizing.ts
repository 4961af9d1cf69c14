/** Gives a handle the pointer, keys and ARIA of Zag's splitter. Fetched apart, since the first picture can do without. */
import { connect, machine } from "@zag-js/splitter";
import { normalizeProps, spreadProps, VanillaMachine } from "@zag-js/vanilla";
import type { SplitRule } from "./split.tsx";

const PER_CENT_A_KEY = 2;
/** Shares that differ by less, in per cent, are the same share, rounded differently. */
const ROUNDING = 0.05;

/** `onMove` gets the first pane's new share, or undefined when the handle is sent back to its usual place. */
export function makeResizer(
  handle: HTMLElement,
  { label, direction, least }: SplitRule,
  onMove: (share: number | undefined) => void,
  gone: AbortSignal,
): void {
  const { parentElement: root, previousElementSibling: first, nextElementSibling: second } = handle;
  if (!root || !first || !second) return;
  const lengthOf = (pane: Element) =>
    pane.getBoundingClientRect()[direction === "columns" ? "width" : "height"];
  const shareOnScreen = () => (100 * lengthOf(first)) / (lengthOf(first) + lengthOf(second));

  const splitter = new VanillaMachine(machine, {
    id: root.id,
    ids: { root: root.id },
    orientation: direction === "columns" ? "horizontal" : "vertical",
    panels: [
      { id: "first", minSize: `${least[0]}px` },
      { id: "second", minSize: `${least[1]}px` },
    ],
    keyboardResizeBy: PER_CENT_A_KEY,
    onResize({ size: [share] }) {
      // The splitter also reports what it is told below, and what a smaller window forces. Neither is the user's choice.
      if (document.activeElement === handle && Math.abs(share - shareOnScreen()) > ROUNDING) onMove(share);
    },
  });
  const api = () => connect(splitter.service, normalizeProps);
  const dress = () =>
    spreadProps(handle, {
      ...api().getResizeTriggerProps({ id: "first:second" }),
      "aria-label": label,
      "aria-controls": undefined,
      title: "Drag, or use the arrow keys. Double-click, or press Enter, to put it back.",
    });
  splitter.subscribe(dress);
  splitter.start();
  dress();

  const observer = new ResizeObserver(() => {
    const share = shareOnScreen();
    if (Number.isFinite(share)) api().setSizes([share, 100 - share]);
  });
  observer.observe(first);
  observer.observe(second);
  handle.addEventListener("dblclick", () => onMove(undefined));
  handle.addEventListener("keydown", ({ key }) => key === "Enter" && onMove(undefined));
  gone.addEventListener("abort", () => {
    observer.disconnect();
    splitter.stop();
  });
}
