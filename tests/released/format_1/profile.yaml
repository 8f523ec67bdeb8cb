metadata:
  id: ccr_example
  name: SCCmec ccr complexes 1 and 2
  description: A small teaching schema. Each profile is built from one protein.
  version: "1.0"

engine:
  mode: profile

anchor:
  target: mecA
  flank: 30000

targets:
  - { name: mecA, cutoff: 600 }
  - { name: mecI, cutoff: 110 }
  - { name: ccrA1, cutoff: 950 }
  - { name: ccrB1, cutoff: 800 }
  - { name: ccrA2, cutoff: 950 }
  - { name: ccrB2, cutoff: 1200 }

conserved:
  - { name: mecA and its repressor, targets: [mecA, mecI] }

types:
  - { name: ccr1, targets: [ccrA1, ccrB1], max_score: 1993, reference: clusters/ccr1.gbk }
  - { name: ccr2, targets: [ccrA2, ccrB2], max_score: 2374, reference: clusters/ccr2.gbk }
