/** Strokes on a grid of 16. An icon is never a control's only name. */
const PATHS = {
  down: "M4.5 6.5l3.5 3.5 3.5-3.5",
  close: "M4 4l8 8M12 4l-8 8",
  pin: "M5.5 2h5M6.5 2v4.5l-2.5 3h8l-2.5-3V2M8 9.5V14",
  layout: "M2 3h12v10H2zM8.5 3v10M8.5 8H14",
  enlarge: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  shrink: "M6 2.5V6H2.5M13.5 6H10V2.5M10 13.5V10h3.5M2.5 10H6v3.5",
  keyboard: "M1.5 4h13v8h-13zM4 6.8h.1M6.7 6.8h.1M9.3 6.8h.1M12 6.8h.1M5.5 9.5h5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  readonly icon: IconName;
  readonly label: string;
  readonly isOn?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, isOn, onClick }: ButtonProps) {
  return (
    <button type="button" class="bare" aria-label={label} title={label} aria-pressed={isOn} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
