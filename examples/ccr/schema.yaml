# The recombinases (ccr) of SCCmec in Staphylococcus aureus, typed by their proteins.
metadata:
  id: ccr_example
  name: SCCmec ccr complexes 1 and 2
  description: A small teaching schema. Each profile is built from one protein.
  version: "1.0"

engine:
  mode: profile

# Only genes within 30 kb of mecA are searched.
anchor:
  target: mecA
  flank: 30000

# Each target has a file profiles/NAME.hmm. A hit counts when it scores above the cut-off, in bits.
targets:
  - { name: mecA, cutoff: 600 }
  - { name: mecI, cutoff: 110 }
  - { name: ccrA1, cutoff: 950 }
  - { name: ccrB1, cutoff: 800 }
  - { name: ccrA2, cutoff: 950 }
  - { name: ccrB2, cutoff: 1200 }

# Reported, but never called.
conserved:
  - { name: mecA and its repressor, targets: [mecA, mecI] }

# max_score is the highest summed score seen so far. It and the reference are optional.
types:
  - { name: ccr1, targets: [ccrA1, ccrB1], max_score: 1993, reference: clusters/ccr1.gbk }
  - { name: ccr2, targets: [ccrA2, ccrB2], max_score: 2374, reference: clusters/ccr2.gbk }
