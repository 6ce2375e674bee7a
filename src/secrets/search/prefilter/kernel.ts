/** Loads kernel.wat, and lays out the memory that it works in. */
import { readFileSync } from "node:fs";
import { assetPath } from "../../../support/assets.js";

/** The most text that the kernel holds at a time. V8 also allocates a string this short cheaply. */
export const TILE_BYTES = 120 * 1024;
/** The kernel reads a little past the text, and stops at a byte that no keyword or run has. */
const PADDING = 64;
const END_MARK = 0xff;
const PAGES = 96;

interface Loops {
  keywords(at: number, end: number, openings: number, trie: number, hits: number): number;
  nextRun(at: number, end: number, alphabet: number, least: number): number;
}

/** Node's types leave WebAssembly out. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Loops };
};

export class Kernel {
  readonly loops: Loops;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  /** Where `load` puts the text. */
  readonly text: number = PADDING;
  private free = TILE_BYTES + 2 * PADDING;

  constructor() {
    const memory = new WebAssembly.Memory({ initial: PAGES });
    const code = readFileSync(assetPath("kernel.wasm"));
    this.loops = new WebAssembly.Instance(new WebAssembly.Module(code), { host: { memory } }).exports;
    this.bytes = new Uint8Array(memory.buffer);
    this.words = new Int32Array(memory.buffer);
  }

  /** Sets memory aside for good, and returns its address. */
  reserve(length: number): number {
    const address = this.free;
    this.free += Math.ceil(length / 16) * 16;
    if (this.free > this.bytes.length) throw new RangeError("the prefilter's memory is full");
    return address;
  }

  load(text: Uint8Array): void {
    this.bytes.set(text, this.text);
    this.bytes.fill(END_MARK, this.text + text.length, this.text + text.length + PADDING);
  }
}
