/** Writes examples/sccmec/records.gb.gz: two of the example assemblies as annotated GenBank. */
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { parseTargetTable } from "@camlhmp/extract";
import { readText, writeFiles } from "@camlhmp/io";
import { type Feature, readAssembly, type SequenceRecord } from "@camlhmp/seq";
import { formatGenbank, formatLocation } from "@camlhmp/seq/format-genbank";

const example = fileURLToPath(new URL("../examples/sccmec/", import.meta.url));
const rows = parseTargetTable(await readText(`${example}targets.tsv`), "targets.tsv");
const records: SequenceRecord[] = [];
for (const name of ["COL.fasta.gz", "N315.fasta.gz"]) {
  const [record] = await readAssembly(`${example}assemblies/${name}`);
  const features = rows.filter(({ file }) => file === name).sort((a, b) => a.start - b.start)
    .map((row): Feature => (
      { key: "gene", location: formatLocation(row), qualifiers: [["gene", row.target]] }
    ));
  records.push({ ...record!, features });
}
writeFiles(example, [{ name: "records.gb.gz", content: gzipSync(formatGenbank(records)) }]);
