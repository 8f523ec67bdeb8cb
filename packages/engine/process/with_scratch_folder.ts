import { fileError } from "@camlhmp/io";

/** Gives `work` a temporary folder, and removes it afterwards, whatever happens. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  let folder: string;
  try {
    folder = Deno.makeTempDirSync({ prefix: "camlhmp-" });
  } catch (error) {
    throw fileError("write", "the temporary folder ($TMPDIR)", error);
  }
  try {
    return await work(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
