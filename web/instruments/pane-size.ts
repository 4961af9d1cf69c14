/** Lets a plot take the height that its pane has, rather than shrink whole until its lettering cannot be read. */
import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";

interface Size {
  readonly width: number;
  readonly height: number;
}

/** Undefined where a pane is as tall as what it holds. */
export const PaneSize = createContext<Size | undefined>(undefined);

export function usePaneSize(pane: { readonly current: HTMLElement | null }): Size | undefined {
  const [size, setSize] = useState<Size>();
  useEffect(() => {
    const observer = new ResizeObserver(([{ target, contentRect }]) =>
      setSize(target.closest(".narrow") || contentRect.width === 0 ? undefined : contentRect),
    );
    if (pane.current) observer.observe(pane.current);
    return () => observer.disconnect();
  }, [pane]);
  return size;
}

/** A plot is never squashed to less than this part of its full height. Its pane then scrolls. */
const FLATTEST = 0.3;

/** In the units of a figure `width` wide: `full`, or less if that would not leave `besidesPx` for the rest of the instrument. */
export function usePlotHeight(width: number, full: number, besidesPx: number): number {
  const pane = useContext(PaneSize);
  if (!pane) return full;
  const fitting = ((pane.height - besidesPx) * width) / pane.width;
  return Math.round(Math.max(FLATTEST * full, Math.min(full, fitting)));
}
