/**
 * A disk controller that knows its files by name, and decodes pictures. It reads into memory by itself, and is
 * written a byte at a time. Not emulated: sectors, seek times and directories.
 */
import { Register } from "../bus/memory-map.ts";
import { field, type RegisterSet } from "../bus/register-set.ts";
import type { Core } from "../cpu/index.ts";
import { formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { decodeCharacters } from "../input/text.ts";
import type { DataFiles } from "../program/data-files.ts";
import { Volume } from "./volume.ts";

const Command = { open: 0, openPicture: 1, remove: 2, rename: 3, list: 4 };
const COMMAND_BITS = 15;
const AS_TEXT = 16;
const CREATE = 32;
const QUIETLY = 64;
const TO_REPLACE = 128;

const LONGEST_NAME = 512;
const BYTES_A_CYCLE = 4;
/** The number of the last picture or list, which the controller holds in a buffer of its own. */
const BUFFER = 0x7fff_ffff;

export class Disk {
  readonly volume: Volume;
  nameAddress = 0;
  selected = 0;
  position = 0;
  address = 0;
  private buffer: Uint8Array = new Uint8Array();

  constructor(
    private readonly core: Core,
    given: DataFiles | undefined,
    private readonly warn: (message: string) => void,
  ) {
    this.volume = new Volume(given, warn);
  }

  registers(): RegisterSet {
    return {
      [Register.DISK_NAME]: { write: field(this, "nameAddress").write },
      [Register.DISK_COMMAND]: {
        write: (command) => this.attempt(() => this.obey(command), (command & QUIETLY) !== 0),
      },
      [Register.DISK_FILE]: field(this, "selected"),
      [Register.DISK_SIZE]: {
        read: () => this.contents.length,
        write: (size) => this.attempt(() => this.resize(size)),
      },
      [Register.DISK_POSITION]: field(this, "position"),
      [Register.DISK_DATA]: { write: (byte) => this.attempt(() => this.write(byte)) },
      [Register.DISK_ADDRESS]: { write: field(this, "address").write },
      [Register.DISK_LENGTH]: { write: (length) => this.attempt(() => this.read(length)) },
    };
  }

  /** What is in the buffer never changes, and is too large to copy. */
  snapshot() {
    const { nameAddress, selected, position, address, buffer } = this;
    return {
      registers: { nameAddress, selected, position, address, buffer },
      volume: this.volume.snapshot(),
    };
  }

  restore({ registers, volume }: ReturnType<Disk["snapshot"]>): void {
    Object.assign(this, registers);
    this.volume.restore(volume);
  }

  private get contents(): Uint8Array {
    if (this.selected === BUFFER) return this.buffer;
    const file = this.volume.file(this.selected);
    return file ? file.bytes.subarray(0, file.size) : new Uint8Array();
  }

  private get name(): string {
    const bytes = this.core.memory.bytes.subarray(this.nameAddress, this.nameAddress + LONGEST_NAME);
    return decodeCharacters(bytes.subarray(0, Math.max(0, bytes.indexOf(0))));
  }

  /** What fails leaves no file selected, which is how the program learns of it. */
  private attempt(action: () => void, isQuiet = false): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.selected = 0;
      if (!isQuiet) this.warn(formatDiagnostic(error));
    }
  }

  private obey(command: number): void {
    const { volume, name } = this;
    this.position = 0;
    switch (command & COMMAND_BITS) {
      case Command.open:
        this.selected = this.open(name, command);
        break;
      case Command.openPicture:
        this.buffer = volume.picture(name);
        this.selected = BUFFER;
        break;
      case Command.remove:
        this.selected = volume.open(name, false);
        volume.remove(this.selectedFile().path);
        break;
      case Command.rename:
        volume.rename(this.selected, this.selectedFile(), name);
        break;
      case Command.list:
        this.buffer = new TextEncoder().encode(volume.names.map((path) => `${path}\0`).join(""));
        this.selected = BUFFER;
        break;
      default:
        throw new InputError(`the disk has no command ${command & COMMAND_BITS}`);
    }
  }

  /** A file that is there but cannot be read is not started afresh, unless all of it is to be replaced anyway. */
  private open(name: string, command: number): number {
    const { volume } = this;
    try {
      return volume.open(name, (command & AS_TEXT) !== 0);
    } catch (error) {
      const mayCreate = command & CREATE && (command & TO_REPLACE || !volume.isInFolder(name));
      if (error instanceof InputError && mayCreate) return volume.create(name);
      throw error;
    }
  }

  private selectedFile() {
    const file = this.volume.file(this.selected);
    if (!file) throw new InputError("the disk has no file selected");
    return file;
  }

  /** A program may go on writing to a file that it has removed. That is lost, as it is elsewhere. */
  private resize(size: number): void {
    const file = this.volume.file(this.selected);
    if (file) this.volume.resize(file, size);
  }

  private write(byte: number): void {
    const file = this.volume.file(this.selected);
    if (!file) return;
    this.volume.resize(file, Math.max(file.size, this.position + 1));
    file.bytes[this.position++] = byte;
  }

  private read(length: number): void {
    const { core } = this;
    const bytes = this.contents.subarray(this.position, this.position + length);
    if (bytes.length === 0) return;
    if (this.address < core.memory.writableStart || !core.memory.contains(this.address, bytes.length))
      throw new InputError("the disk cannot read to an address that is not writable memory");
    core.memory.bytes.set(bytes, this.address);
    core.memory.pages.touch(this.address, bytes.length);
    core.stall(Math.ceil(bytes.length / BYTES_A_CYCLE));
    this.position += bytes.length;
  }
}
