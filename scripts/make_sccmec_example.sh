#!/bin/bash
# Rebuilds the assemblies and targets of examples/sccmec from Debian's ragout-examples.
set -euo pipefail
export LC_ALL=C
cd "$(dirname "$0")/../examples/sccmec"
records=${1:-/usr/share/doc/ragout/examples/S.Aureus/references}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for record in "$records"/*.fasta.gz; do
  gzip -dc "$record" >"$scratch/whole"
  {
    sed -E '1!d; s/^>gi.*\|ref\|([^|]+)\|/>\1/; s/, complete genome/, bases 1 to 100000/' "$scratch/whole"
    sed 1d "$scratch/whole" | tr -d '\n' | cut -c 1-100000 | fold -w 80
  } | gzip -9n >"assemblies/${record##*/}"
done

../../bin/camlhmp extract -i "$records" -t targets.tsv -o "$scratch/targets"
cat "$scratch"/targets/*.fasta >targets.fasta
../../scripts/deno run --allow-all ../../scripts/make_tutorial_records.ts
