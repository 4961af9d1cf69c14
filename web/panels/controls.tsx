/** The few kinds of control that every panel is made of. */
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export function Panel({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section class="panel" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function Switch({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}) {
  return (
    <label class="switch">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  readonly options: readonly (readonly [value: string, text: string])[];
  onChange(value: string): void;
}

interface SelectProps extends ChoiceProps {
  /** Leaves the label to screen readers. */
  readonly isBare?: boolean;
  /** Shown while `value` is empty. */
  readonly placeholder?: string;
}

export function Select({ label, value, options, onChange, isBare, placeholder }: SelectProps) {
  const select = (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {placeholder !== undefined && (
        <option value="" disabled>
          {placeholder}
        </option>
      )}
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
  if (isBare) return select;
  return (
    <div class="field">
      <span>{label}</span>
      {select}
    </div>
  );
}

interface SliderProps extends Record<"min" | "max" | "step" | "value", number> {
  readonly label: string;
  /** The value, in words and units. */
  readonly text: string;
  onChange(value: number): void;
}

export function Slider({ label, text, onChange, ...range }: SliderProps) {
  return (
    <div class="slider">
      <span>{label}</span>
      <span class="value">{text}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={text}
        {...range}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}

interface NumberProps {
  readonly label: string;
  readonly value: number | undefined;
  onChange(value: number | undefined): void;
}

export function NumberField({ label, value, onChange }: NumberProps) {
  return (
    <input
      type="number"
      class="number"
      aria-label={label}
      placeholder={label.slice(-1)}
      min={0}
      value={value ?? ""}
      onInput={({ currentTarget: { valueAsNumber } }) =>
        onChange(valueAsNumber >= 0 ? Math.floor(valueAsNumber) : undefined)
      }
    />
  );
}

interface FileButtonProps {
  readonly label: string;
  readonly takes: "file" | "files" | "folder";
  onFiles(files: File[]): void;
}

export function FileButton({ label, takes, onFiles }: FileButtonProps) {
  return (
    <label class="file-button">
      {label}
      <input
        type="file"
        multiple={takes === "files"}
        {...(takes === "folder" && { webkitdirectory: true })}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) onFiles([...currentTarget.files]);
          // So that the same file, changed, can be opened again.
          currentTarget.value = "";
        }}
      />
    </label>
  );
}

export function Segments({ label, value, options, onChange }: ChoiceProps) {
  return (
    <fieldset class="segments" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

/** Reports its text on Enter or on leaving. What was typed stays, even if it is refused. */
export function TextField({
  label,
  value,
  placeholder,
  onChange,
}: {
  label: string;
  value?: string;
  placeholder: string;
  onChange(text: string): void;
}) {
  // Half-typed text is left alone, until the value is changed from elsewhere, as by a lesson.
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (field.current) field.current.value = value ?? "";
  }, [value]);
  return (
    <label class="field">
      <span>{label}</span>
      <textarea
        ref={field}
        rows={1}
        wrap="off"
        spellcheck={false}
        placeholder={placeholder}
        onChange={(event) => onChange(event.currentTarget.value.trim())}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          onChange(event.currentTarget.value.trim());
        }}
      />
    </label>
  );
}
