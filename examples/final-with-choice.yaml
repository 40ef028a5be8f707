# Copy this file, and change its seed, before you set it: this seed is public.
# For the photocopier:  qgen build final-with-choice.yaml --versions 4
title: Final Examination
course: Principles of Soil Mechanics
minutes: 150
seed: example-final-with-choice
instructions: |
  Show your working, and write each answer in its box.
shuffle: true
questions:
  - section: Section A
    instructions: Answer all the questions in this section.
    questions:
      - {use: borrow-pit-volume, marks: 10}
      - {use: grading-curve-symbol, marks: 10}
      - {use: oc-settlement, require: [pf > pc], set: {gamma_w: 10}, marks: 10}
      - {use: unit-solids-derivation, marks: 10}
  - section: Section B
    answer: 3
    questions:
      - {use: dam-cut-off-uplift, marks: 20}
      - casagrande-preconsolidation
      - newmark-l-shape
      - two-triaxial-tests
      - tension-crack-wall
