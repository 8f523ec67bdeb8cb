metadata:
  id: sccmec_locus
  name: The structure of SCCmec types I to IV
  description: A small teaching schema. It knows four types and one allele of each gene.
  version: "1.0"

engine:
  mode: locus
  references: genes.fasta
  params:
    min_pident: 90 # The recombinases of different types are up to 82% identical.
    neighbourhood: 12000 # The two complexes lie up to 15 kb apart.

regions:
  - name: mec
    colour: red
    genes: [mecA, mecR1, mecI, IS1272]
  - name: ccr
    colour: green
    genes: [ccrB1, ccrA1, ccrB2, ccrA2, ccrB3, ccrA3]

types:
  - { name: I, genes: [IS1272, ccrA1, ccrB1] }
  - { name: II, genes: [mecI, ccrA2, ccrB2] }
  - { name: III, genes: [mecI, ccrA3, ccrB3] }
  - { name: IV, genes: [IS1272, ccrA2, ccrB2] }

insertion_sequences: [IS431]
not_found: no_cassette
