#!/bin/bash
# Rebuilds the genes, profiles and reference clusters of examples/ccr from examples/sccmec.
set -euo pipefail
cd "$(dirname "$0")/../examples/ccr"
mkdir -p genes profiles clusters
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

../../scripts/deno eval '
  import { formatFasta, readAssembly, translate } from "@camlhmp/seq";
  for (const { id, description, residues } of await readAssembly("../sccmec/targets.fasta")) {
    if (!/^(ccr|mec[AI])/.test(id)) continue;
    const protein = translate(residues).slice(0, -1);
    Deno.writeFileSync(`genes/${id}.faa`, formatFasta([{ id, description, residues: protein }], 60));
  }'

# The genes of ccr3 get no profiles: the README has its reader add them.
for gene in mecA mecI ccrA1 ccrB1 ccrA2 ccrB2; do
  hmmbuild --amino "$scratch/built" "genes/$gene.faa" >/dev/null
  grep -v '^DATE' "$scratch/built" >"profiles/$gene.hmm"
done

for pair in ccr1:COL ccr2:N315; do
  strain=${pair#*:}
  ../../bin/camlhmp ktypr --schema . -i "../sccmec/assemblies/$strain.fasta.gz" -o "$scratch"
  cp "$scratch/$strain/$strain.gbk" "clusters/${pair%:*}.gbk"
done
