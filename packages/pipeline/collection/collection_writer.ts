import { formatTable } from "@camlhmp/io/format-table";
import { type ResultRecord, SUMMARY_COLUMNS, summaryRow } from "@camlhmp/report";
import { RESULTS, SUMMARY } from "./results_folder.ts";
import { StagedFile } from "./staged_file.ts";
import { publishPage } from "./write_report.ts";

/** Streams results into the files that cover a whole collection, in a claimed folder. */
export class CollectionWriter implements Disposable {
  readonly #results: StagedFile;
  readonly #summary: StagedFile;

  constructor(outdir: string) {
    this.#results = new StagedFile(outdir, RESULTS);
    this.#summary = new StagedFile(outdir, SUMMARY);
    this.#summary.append(formatTable([SUMMARY_COLUMNS]));
  }

  add(record: ResultRecord): void {
    this.#results.append(`${JSON.stringify(record)}\n`);
    this.#summary.append(formatTable([summaryRow(record)]));
  }

  /** The summary comes last, so that where it is, the rest is too. */
  async publish(signal?: AbortSignal): Promise<void> {
    await publishPage(this.#results.outdir, this.#results.path, signal);
    this.#results.publish();
    this.#summary.publish();
  }

  [Symbol.dispose](): void {
    for (const file of [this.#results, this.#summary]) file[Symbol.dispose]();
  }
}
