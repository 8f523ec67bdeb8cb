#!/bin/bash
# Rebuilds the genes of examples/sccmec-locus, and docs/locus.svg, from examples/sccmec.
set -euo pipefail
export LC_ALL=C
cd "$(dirname "$0")/../examples"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

../bin/camlhmp extract -i sccmec/assemblies -t sccmec/targets.tsv -o "$scratch"
cat "$scratch"/*.fasta >sccmec-locus/genes.fasta

../bin/camlhmp type --schema sccmec-locus -o "$scratch/results" sccmec/assemblies/COL.fasta.gz
cp "$scratch/results/samples/COL/sccmec_locus.svg" ../docs/locus.svg
