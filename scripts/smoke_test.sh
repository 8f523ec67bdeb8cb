#!/bin/bash
# Tries a binary as a user would. Usage: scripts/smoke_test.sh BINARY
set -euo pipefail
example=$(cd "$(dirname "$0")/../examples/sccmec" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
ending=
if [[ $1 == *.exe ]]; then ending=.exe; fi
for name in camlhmp camlhmp-blast-targets; do
  cp "$1" "$scratch/$name$ending"
  chmod +x "$scratch/$name$ending"
done
cd "$scratch"

# Two jobs, so that worker threads run.
./camlhmp test "$example" --expect "$example/expected.tsv" --jobs 2
./camlhmp-blast-targets -y "$example" -i "$example/assemblies/N315.fasta.gz" -p N315 --silent
grep $'^N315\tII\t' N315.tsv
