metadata:
  id: mixture_example
  name: Capsule types of a made-up species
  version: "1.0"

engine:
  mode: reads

types:
  - { name: 1A, locus: loci/1A.fasta }
  - { name: 1B, locus: loci/1B.fasta }
  - { name: 2, locus: loci/2.fasta }
  - { name: 3A, locus: loci/3A.fasta }
  - { name: 3B, locus: loci/3B.fasta }

decoys: [decoy.fasta]

sites:
  - { types: [1A, 1B], positions: [2000, 2000], note: G in 1A and A in 1B }

groups:
  - { types: [3A, 3B] }
