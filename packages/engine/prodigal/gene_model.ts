import { InputError, readBytes } from "@camlhmp/io";
import type { SequenceRecord } from "@camlhmp/seq";
import { type ProdigalOptions, runProdigal } from "./run_prodigal.ts";

/** What Prodigal has learnt about a genome's genes. */
export interface GeneModel {
  /** The bytes of a training file. */
  readonly trainingFile: Uint8Array;
}

/** A training file is Prodigal 2.6's `struct _training`, as it lies in memory. */
const LAYOUT = { bytes: 558_392, gc: 0, geneticCode: 8, startWeight: 16, usesSd: 72, weights: 80 };

function faultOf(file: Uint8Array): string | undefined {
  if (file.length !== LAYOUT.bytes) return `it has ${file.length} bytes, not ${LAYOUT.bytes}`;
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const gc = view.getFloat64(LAYOUT.gc, true);
  const geneticCode = view.getInt32(LAYOUT.geneticCode, true);
  const plausible = gc > 0 && gc < 1 && geneticCode >= 1 && geneticCode <= 25 &&
    view.getFloat64(LAYOUT.startWeight, true) > 0 && view.getUint32(LAYOUT.usesSd, true) <= 1;
  if (!plausible) return "its header is damaged";
  const weights = new Float64Array(new Uint8Array(file).buffer, LAYOUT.weights);
  const hexamers = weights.subarray(-(4 ** 6));
  const sound = hexamers.every((weight) => Math.abs(weight) <= 5) && hexamers.some(Boolean);
  return sound ? undefined : "its weights are damaged";
}

/** Reads a training file and checks it, since Prodigal takes any file that is long enough. */
export async function readGeneModel(path: string): Promise<GeneModel> {
  const trainingFile = await readBytes(path, 100 * LAYOUT.bytes);
  const fault = faultOf(trainingFile);
  if (fault) throw new InputError(path, `not a Prodigal training file: ${fault}`);
  return { trainingFile };
}

/** Trains on contigs, which must have 20,000 bases between them. */
export async function trainGeneModel(
  contigs: readonly SequenceRecord[],
  options: ProdigalOptions = {},
): Promise<GeneModel> {
  const job = { args: ["-t", "model.trn"], result: "model.trn" };
  return { trainingFile: (await runProdigal(contigs, job, options)).result };
}
