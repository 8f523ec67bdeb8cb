# Five capsule types of a made-up species, typed from reads.
metadata:
  id: mixture_example
  name: Capsule types of a made-up species
  version: "1.0"

engine:
  mode: reads

# One reference locus for each type. All five start with the same 1,000 bases.
types:
  - { name: 1A, locus: loci/1A.fasta }
  - { name: 1B, locus: loci/1B.fasta }
  - { name: 2, locus: loci/2.fasta }
  - { name: 3A, locus: loci/3A.fasta }
  - { name: 3B, locus: loci/3B.fasta }

# A genome with its own locus masked. It has the transposase that ends locus 2,
# so reads of that transposase do not count towards type 2.
decoys: [decoy.fasta]

# 1A and 1B differ by one base, which is base 2,000 of each locus.
sites:
  - { types: [1A, 1B], positions: [2000, 2000], note: G in 1A and A in 1B }

# 3A and 3B turn into each other by a slipped repeat, so they are reported together.
groups:
  - { types: [3A, 3B] }
