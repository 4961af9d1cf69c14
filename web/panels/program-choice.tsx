import { drafts } from "../control/desk.ts";
import { useRun, useStore } from "../control/hooks.ts";
import { OFFERS, settingsForOffer } from "../control/programs.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { Select } from "./controls.tsx";

/** Names the program that is open, and offers the others. */
export function ProgramChoice({ lab, desk }: InstrumentProps) {
  const { program, draft } = useStore(desk);
  const saved = drafts.list().drafts;
  const { wanted } = useRun(lab).context;
  const offer = OFFERS.find((one) => one.program === program);
  const when = new Intl.DateTimeFormat(undefined, { dateStyle: "short", timeStyle: "short" });
  const programs = [
    ...OFFERS.map(({ key, title }) => [key, title] as const),
    ...saved.map(({ id, name, savedAt }) => [id, `My ${name}, ${when.format(savedAt)}`] as const),
  ];
  const openProgram = (key: string) => {
    const own = drafts.list().drafts.find(({ id }) => id === key);
    const example = OFFERS.find((one) => one.key === key);
    if (own) desk.openDraft(own);
    else if (example) desk.open(settingsForOffer(example, wanted));
  };

  return (
    <Select
      label="Example"
      isBare
      value={draft?.id ?? offer?.key ?? ""}
      placeholder={draft || offer ? undefined : program.name}
      options={programs}
      onChange={openProgram}
    />
  );
}
