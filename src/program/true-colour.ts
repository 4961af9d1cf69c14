import type { Choices, Setup } from "../setup/setup.ts";
import type { Program } from "./program.ts";

/**
 * WinBGIm's window has true colour, and photographs need it. So a program that shows pictures gets 24 bits a pixel,
 * unless the user has chosen a depth or brought a profile.
 */
export function withDepthFor(program: Program, choices: Choices, setup: Setup): Setup {
  const { profile } = setup;
  const isChosen =
    choices.depth !== undefined ||
    typeof choices.machine === "object" ||
    Object.keys(choices.set ?? {}).some((key) => key.startsWith("frameBuffer"));
  if (!program.showsPictures || isChosen || !profile.frameBuffer) return setup;
  return { ...setup, profile: { ...profile, frameBuffer: { ...profile.frameBuffer, depth: 24 } } };
}
