metadata:
  id: sccmec_example
  name: SCCmec types I to IV
  description: A small teaching schema. It knows four types and one allele of each gene.
  version: "1.0"

engine:
  tool: blastn
  mode: targets
  references: targets.fasta
  params:
    min_pident: 90
    min_coverage: 80

targets: [ccrA1, ccrB1, ccrA2, ccrB2, ccrA3, ccrB3, IS431, IS1272, mecA, mecR1, mecI]

aliases:
  - { name: ccr 1, targets: [ccrA1, ccrB1] }
  - { name: ccr 2, targets: [ccrA2, ccrB2] }
  - { name: ccr 3, targets: [ccrA3, ccrB3] }
  - { name: mec core, targets: [IS431, mecA, mecR1] }
  - { name: class A, targets: [mec core, mecI] }
  - { name: class B, targets: [mec core, IS1272] }

types:
  - { name: I, targets: [ccr 1, class B] }
  - { name: II, targets: [ccr 2, class A] }
  - { name: III, targets: [ccr 3, class A] }
  - { name: IV, targets: [ccr 2, class B] }
