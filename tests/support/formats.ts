import { gzipSync } from "node:zlib";

const wrap = (sequence, width) => sequence.match(new RegExp(`.{1,${width}}`, "g")) ?? [];

/** A GenBank file from `[id, sequence]` pairs. `features` is the text of the feature table. */
export function genbank(records, features = "") {
  return records.map(([id, sequence]) => {
    const lines = wrap(sequence.toLowerCase(), 60)
      .map((line, at) => `${String(at * 60 + 1).padStart(9)} ${wrap(line, 10).join(" ")}\n`);
    return `LOCUS       ${id} ${sequence.length} bp    DNA     linear\nDEFINITION  A test.\n` +
      `FEATURES             Location/Qualifiers\n${features}ORIGIN\n${lines.join("")}//\n`;
  }).join("");
}

/** The same `[id, sequence]` records in each form that must give the same answer. */
export function sequenceForms(records) {
  const fasta = (width, end = "\n") =>
    records.flatMap(([id, sequence]) => [`>${id} a note`, ...wrap(sequence, width)]).join(end) +
    end;
  const plain = fasta(60);
  const middle = plain.length >> 1;
  return {
    plain,
    gzip: gzipSync(plain),
    members: Buffer.concat(
      [plain.slice(0, middle), plain.slice(middle), ""].map((p) => gzipSync(p)),
    ),
    crlf: fasta(70, "\r\n"),
    cr: fasta(70, "\r"),
    bom: `\ufeff${plain}`,
    utf16: Buffer.from(`\ufeff${fasta(80, "\r\n")}`, "utf16le"),
    utf16be: gzipSync(Buffer.from(`\ufeff${plain}`, "utf16le").swap16()),
    lower: plain.replace(/^[^>].*$/gm, (line) => line.toLowerCase()),
    blanks: `\n \n${fasta(7, " \n\n")}`,
    oneline: fasta(1e6).trimEnd(),
    comments: `; made by hand\n${plain}# the end\n`,
    genbank: genbank(records),
    genbank_crlf: gzipSync(genbank(records).replaceAll("\n", "\r\n")),
    gff: `##gff-version 3\nc\t.\tgene\t1\t3\t.\t+\t.\tID=g\n##FASTA\n${plain}`,
  };
}
