/** A button that drops a list of others. The browser's popover closes it on Escape and on a click elsewhere. */
import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import { Icon, type IconName } from "./icons.tsx";

/** Between the list and its button, or the window's edge. */
const MARGIN = 6;

interface MenuProps {
  readonly label: string;
  /** Stands for the label, which is then left to screen readers. */
  readonly icon?: IconName;
  /** Something in it is on. */
  readonly isLit?: boolean;
  readonly children: ComponentChildren;
}

export function Menu({ label, icon, isLit, children }: MenuProps) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);

  const place = () => {
    if (!button.current || !list.current) return;
    const { left, bottom } = button.current.getBoundingClientRect();
    // Its width is the style sheet's, since a closed list has none to measure.
    const furthest = `100% - var(--menu-width) - ${MARGIN}px`;
    list.current.style.left = `max(${MARGIN}px, min(${left + scrollX}px, ${furthest}))`;
    list.current.style.top = `${bottom + scrollY + MARGIN}px`;
  };
  const moveFocus = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !list.current) return;
    event.preventDefault();
    list.current.togglePopover(true);
    const items = [...list.current.querySelectorAll<HTMLElement>("button:enabled, input")];
    const from = items.indexOf(event.target as HTMLElement);
    items.at((from < 0 ? Math.min(0, step) : from + step) % items.length)?.focus();
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the buttons in it.
    <div class="menu" onKeyDown={moveFocus}>
      <button
        type="button"
        class="bare"
        ref={button}
        popovertarget={id}
        aria-label={label}
        title={icon && label}
        data-lit={isLit}
      >
        {!icon && label}
        <Icon name={icon ?? "down"} />
      </button>
      <div id={id} class="menu-list" popover="auto" ref={list} onBeforeToggle={place}>
        {children}
      </div>
    </div>
  );
}

interface ItemProps {
  readonly label: string;
  /** A line that says what it does. */
  readonly about?: string;
  /** A few words beside the label. */
  readonly note?: string;
  readonly isOn?: boolean;
  readonly disabled?: boolean;
  onClick(): void;
}

export function MenuItem({ label, about, note, isOn, disabled, onClick }: ItemProps) {
  const id = useId();
  return (
    <div class="menu-item">
      <button
        type="button"
        class="bare"
        aria-describedby={`${id}-about ${id}-note`}
        aria-expanded={isOn}
        disabled={disabled}
        onClick={({ currentTarget }) => {
          currentTarget.closest<HTMLElement>("[popover]")?.hidePopover();
          onClick();
        }}
      >
        {label}
      </button>
      <small id={`${id}-note`}>{note}</small>
      <small id={`${id}-about`}>{about}</small>
    </div>
  );
}
