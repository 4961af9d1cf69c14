import { useStore } from "../control/hooks.ts";
import { examplesByTopic, OFFERS, type Offer, settingsForOffer } from "../control/programs.ts";
import type { InstrumentProps } from "../instruments/names.ts";
import { useSavedPrograms, whenSaved } from "../programs/saved-programs.ts";

const TOPICS = examplesByTopic();
const SERVED = OFFERS.filter(({ topic }) => topic === undefined);

/** Names the program that is open, and is the quick way to another. The shelf has the same with pictures. */
export function ProgramChoice({ lab, desk }: InstrumentProps) {
  const { program, draft } = useStore(desk);
  const saved = useSavedPrograms();
  // Another tab may have deleted it.
  const current =
    saved.find(({ id }) => id === draft?.id)?.id ?? OFFERS.find((one) => one.program === program)?.key;
  const openProgram = (key: string) => {
    const own = saved.find(({ id }) => id === key);
    const offer = OFFERS.find((one) => one.key === key);
    if (own) desk.openDraft(own);
    else if (offer) desk.open(settingsForOffer(offer, lab.settings));
  };
  const optionFor = ({ key, title }: Offer) => (
    <option key={key} value={key}>
      {title}
    </option>
  );

  return (
    <select
      aria-label="Program or example"
      value={current ?? ""}
      onChange={(event) => openProgram(event.currentTarget.value)}
    >
      {current === undefined && (
        <option value="" disabled>
          {program.name}
        </option>
      )}
      {SERVED.map(optionFor)}
      {saved.length > 0 && (
        <optgroup label="My programs">
          {saved.map((own) => (
            <option key={own.id} value={own.id}>
              My {own.name}, {whenSaved(own)}
            </option>
          ))}
        </optgroup>
      )}
      {TOPICS.map(([topic, examples]) => (
        <optgroup key={topic} label={topic}>
          {examples.map(optionFor)}
        </optgroup>
      ))}
    </select>
  );
}
