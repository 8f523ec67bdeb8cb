import { join } from "node:path";
import { fileError } from "@camlhmp/io";
import { publish, stagingPath } from "./results_folder.ts";

/** A result file that grows out of sight, and appears whole or not at all. */
export class StagedFile implements Disposable {
  /** Where it is until it is published. */
  readonly path: string;
  readonly #final: string;
  #file?: Deno.FsFile;

  /** The folder must have been claimed. */
  constructor(readonly outdir: string, name: string) {
    this.path = stagingPath(outdir);
    this.#final = join(outdir, name);
  }

  append(text: string): void {
    const bytes = new TextEncoder().encode(text);
    try {
      this.#file ??= Deno.createSync(this.path);
      for (let done = 0; done < bytes.length;) done += this.#file.writeSync(bytes.subarray(done));
    } catch (error) {
      throw fileError("write", this.#final, error);
    }
  }

  publish(): void {
    this[Symbol.dispose]();
    publish(this.outdir, this.path, this.#final);
  }

  [Symbol.dispose](): void {
    this.#file?.close();
    this.#file = undefined;
  }
}
