import { useRef } from "preact/hooks";
import { startProgram } from "../control/my-programs.ts";
import type { ShelfPageProps } from "./shelf.tsx";
import { TEMPLATES } from "./templates.ts";

export function NewProgram({ desk, attempt }: ShelfPageProps) {
  const name = useRef<HTMLInputElement>(null);
  return (
    <>
      <label class="field naming">
        <span>Name</span>
        <input ref={name} placeholder="You can give it one later" spellcheck={false} />
      </label>
      <ul class="cards templates">
        {TEMPLATES.map((template) => (
          <li key={template.name}>
            <button
              type="button"
              class="card"
              onClick={() => attempt(() => startProgram(desk, template, name.current?.value ?? ""))}
            >
              <strong>{template.title}</strong>
              <span class="caption">{template.summary}</span>
              <span class="sample" aria-hidden>
                {template.text}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <p class="hint">Or bring one: paste its text on the page, or drop its files, its folder or its zip.</p>
    </>
  );
}
