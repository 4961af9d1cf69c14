/** What New offers. Another is a file in the folder beside this one, and an entry here. */
import displayFile from "./templates/picture.df?raw";
import inC from "./templates/program.c?raw";
import inCpp from "./templates/program.cpp?raw";

export interface Template {
  readonly title: string;
  readonly summary: string;
  /** The name of its file, unless the user gives another. */
  readonly name: string;
  readonly text: string;
}

export const TEMPLATES: readonly Template[] = [
  {
    title: "graphics.h in C",
    summary: "A program as for Turbo C or WinBGIm",
    name: "program.c",
    text: inC,
  },
  {
    title: "graphics.h in C++",
    summary: "With classes and the standard library",
    name: "program.cpp",
    text: inCpp,
  },
  {
    title: "Display file",
    summary: "The display processor's own instructions",
    name: "picture.df",
    text: displayFile,
  },
];
