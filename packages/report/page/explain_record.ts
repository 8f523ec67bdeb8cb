import { type Content, type Markup, markup } from "../markup.ts";
import type { ResultRecord } from "../result_record.ts";

/** A record holds its mode's whole verdict, which only that mode's type describes. */
type Explain = (verdict: never) => Markup;

const blast = async (): Promise<Explain> =>
  (await import("../blast/explain_blast.ts")).explainBlast;

const EXPLAINERS = new Map<string, () => Promise<Explain>>([
  ["targets", blast],
  ["regions", blast],
  ["alleles", blast],
  ["locus", async () => (await import("../locus/mod.ts")).explainLocus],
  ["profile", async () => (await import("../profile/mod.ts")).explainProfile],
  ["reads", async () => (await import("../reads/mod.ts")).explainReads],
]);

function list(heading: string, items: readonly Content[]): Content {
  return items.length > 0 &&
    markup`<h3>${heading}</h3><ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

/** What opens under a sample's row: its problems, its mode's drawing, and its inputs. */
export async function explainRecord(record: ResultRecord): Promise<Markup> {
  const explain = record.status === "failed" ? undefined : await EXPLAINERS.get(record.mode)?.();
  const inputs = record.inputs.map(({ path, sha256 }) =>
    markup`${path}${sha256 && markup`<br>SHA-256 <code>${sha256}</code>`}`
  );
  return markup`${[
    list("Problems", record.problems),
    explain?.(record as never),
    list("Warnings", record.warnings),
    list("Input", inputs),
  ]}`;
}
