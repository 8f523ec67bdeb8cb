import {
  InputError,
  pathKind,
  peekDecompressed,
  readHead,
  sha256,
  sha256OfFile,
} from "@camlhmp/io";
import {
  asAssembly,
  parseSequenceFile,
  readSequenceBytes,
  type SequenceFile,
  type SequenceRecord,
  sniffFormat,
} from "@camlhmp/seq";

/** One of a sample's files. */
export interface SampleFile {
  /** Where to read it. For a pipe, this is a temporary copy. */
  readonly path: string;
  /** What the user called it, for messages. */
  readonly label: string;
}

/** A sample's name and files, as plain data. */
export interface SampleSource {
  readonly name: string;
  /** One sequence file, or one or two files of reads. */
  readonly files: readonly SampleFile[];
}

/** Files up to this size are read whole at once; larger ones may be reads, which are streamed. */
const SMALL_FILE_BYTES = 20e6;
const HEAD_BYTES = 2048;

/** A sample that is read and parsed once, however many schemas ask for it. */
export class Sample implements SampleSource {
  readonly name: string;
  readonly files: readonly SampleFile[];
  /** What was odd about the input, but did not stop it being typed. */
  readonly warnings: Set<string> = new Set();
  #bytes?: Promise<Uint8Array>;
  readonly #parsed = new Map<boolean, SequenceFile>();

  constructor({ name, files }: SampleSource) {
    this.name = name;
    this.files = files;
  }

  /** Whether this is FASTQ, told by content. A pair of files is always taken for reads. */
  async isReads(): Promise<boolean> {
    if (this.files.length > 1) return true;
    const { path, label } = this.#onlyFile();
    const isLarge = pathKind(path) === "file" && Deno.statSync(path).size > SMALL_FILE_BYTES;
    const head = isLarge ? readHead(path, HEAD_BYTES) : await this.#read();
    return sniffFormat(peekDecompressed(head.subarray(0, HEAD_BYTES), label)) === "fastq";
  }

  /** The SHA-256 of each file as it is on disk. */
  async checksums(): Promise<string[]> {
    if (!await this.isReads()) return [sha256(await this.#read())];
    return Promise.all(this.files.map(({ path }) => sha256OfFile(path)));
  }

  /** The parsed file, with GenBank annotations when `features` is set. Reads are an error. */
  async sequences({ features = false }: { features?: boolean } = {}): Promise<SequenceFile> {
    const { label } = this.#onlyFile();
    const file = this.#parsed.get(true) ?? this.#parsed.get(features) ??
      parseSequenceFile(await this.#read(), label, { features });
    this.#parsed.set(features, file);
    return file;
  }

  /** The records that have a sequence. The other alphabet is an error. */
  async assembly(alphabet: SequenceFile["alphabet"] = "dna"): Promise<SequenceRecord[]> {
    return asAssembly(await this.sequences(), (warning) => this.warnings.add(warning), alphabet);
  }

  #onlyFile(): SampleFile {
    const [file, second] = this.files;
    if (!file) throw new InputError(this.name, "the sample sheet gives no file for this sample");
    if (!second) return file;
    throw new InputError(file.label, "these are paired reads, but an assembly is needed");
  }

  #read(): Promise<Uint8Array> {
    const { path, label } = this.#onlyFile();
    return this.#bytes ??= readSequenceBytes(path).catch((error) => {
      throw error instanceof InputError ? new InputError(label, error.reason, error.line) : error;
    });
  }
}
