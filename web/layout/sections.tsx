/** The controls and readouts, in sections: a column beside the tube, or tabs under it when instruments need the column. */
import type { FunctionComponent } from "preact";
import { LookControls } from "../beam/look-controls.tsx";
import { useLatest, useRun, useStore } from "../control/hooks.ts";
import type { Lab } from "../control/lab.ts";
import { isCProgram } from "../control/programs.ts";
import { presenterOf } from "../displays/presenter.ts";
import { TimingSection } from "../dump/timing-section.tsx";
import type { InstrumentProps } from "../instruments/names.ts";
import { BeamPanel } from "../panels/beam-panel.tsx";
import { MachinePanel } from "../panels/machine-panel.tsx";
import { ProgramPanel } from "../panels/program-panel.tsx";
import { SetupPanel } from "../panels/setup-panel.tsx";
import type { Settings } from "../worker/settings.ts";
import { Icon } from "./icons.tsx";
import { layout } from "./layout.ts";

interface Section {
  readonly name: string;
  /** Stands beside the name, where that does not say what is folded away. */
  readonly holds?: string;
  readonly Content: FunctionComponent<InstrumentProps>;
  isOffered?(settings: Settings): boolean;
}

const SECTIONS: readonly Section[] = [
  { name: "Machine", Content: MachinePanel },
  { name: "Timing", Content: TimingSection, isOffered: ({ program }) => program.dump !== undefined },
  // Before the beam's section, which grows in slow motion and would push these from under the pointer.
  { name: "Picture", Content: LookControls },
  { name: "Beam", Content: BeamPanel },
  { name: "Mode", holds: "phosphor, depth, clock", Content: SetupPanel },
  {
    name: "Program",
    holds: "dialect, arguments",
    Content: ProgramPanel,
    isOffered: ({ program }) => isCProgram(program),
  },
];

function useSections(lab: Lab): Section[] {
  const { wanted } = useRun(lab).context;
  return SECTIONS.filter(({ isOffered }) => isOffered?.(wanted) ?? true);
}

export function SideColumn(props: InstrumentProps) {
  const { unfolded } = useStore(layout);
  const toggle = (name: string) =>
    layout.update({
      unfolded: unfolded.includes(name) ? unfolded.filter((one) => one !== name) : [...unfolded, name],
    });
  return (
    <div class="side">
      {useSections(props.lab).map((section) => {
        const { name, holds } = section;
        const isOpen = unfolded.includes(name);
        return (
          <div key={name} class="fold">
            <h2>
              <Opener {...{ name, isOpen }} onClick={() => toggle(name)}>
                <Icon name="down" />
              </Opener>
              {holds && !isOpen && <small>{holds}</small>}
            </h2>
            <Body {...{ section, isOpen, ...props }} />
          </div>
        );
      })}
    </div>
  );
}

/** Pressing the open tab again folds the deck, which leaves more for the tube in a low window. */
export function Deck(props: InstrumentProps) {
  const { tab } = useStore(layout);
  const sections = useSections(props.lab);
  const open = tab === null ? undefined : (sections.find(({ name }) => name === tab) ?? sections[0]);
  return (
    <div class={open ? "deck" : "deck folded"}>
      <div class="tabs">
        {sections.map(({ name }) => {
          const isOpen = name === open?.name;
          return (
            <Opener
              key={name}
              {...{ name, isOpen }}
              onClick={() => layout.update({ tab: isOpen ? null : name })}
            />
          );
        })}
        {open?.name !== "Beam" && <RegistersInBrief lab={props.lab} />}
      </div>
      {sections.map((section) => (
        <Body key={section.name} {...{ section, ...props }} isOpen={section === open} scrolls />
      ))}
    </div>
  );
}

const Opener: FunctionComponent<{ name: string; isOpen: boolean; onClick(): void }> = ({
  name,
  isOpen,
  onClick,
  children,
}) => (
  <button
    type="button"
    class="bare"
    aria-expanded={isOpen}
    aria-controls={`section-${name}`}
    onClick={onClick}
  >
    {name}
    {children}
  </button>
);

/** Folded, it is still there, so that half-typed text is not lost. */
function Body({
  section: { name, Content },
  isOpen,
  scrolls,
  lab,
  desk,
}: InstrumentProps & { section: Section; isOpen: boolean; scrolls?: boolean }) {
  return (
    <div id={`section-${name}`} class="section" hidden={!isOpen} tabIndex={scrolls ? 0 : undefined}>
      <Content lab={lab} desk={desk} />
    </div>
  );
}

/** So that a step is seen to move the beam, whichever tab is open. */
function RegistersInBrief({ lab }: { lab: Lab }) {
  const readout = useLatest(lab)?.readout;
  if (!readout) return null;
  return (
    <dl class="in-brief">
      {Object.entries(presenterOf(readout).registers(readout)).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
