# Copy this file, and change its seed, before you set it: this seed is public.
title: Final Examination
course: Principles of Soil Mechanics
minutes: 180
seed: example-final-exam
instructions: |
  Answer all questions. Show your working, and write each answer in its box.
answer_sheet: true
questions:
  - {use: unit-solids-derivation, marks: 10}
  - {use: cheaper-pit-us, marks: 12}
  - {use: grading-curve-symbol, marks: 10}
  - {pick: 1, from: [unconfined-pumping-test, confined-pumping-test], marks: 12}
  - {use: dam-cut-off-uplift, marks: 12}
  - {use: casagrande-preconsolidation, marks: 14}
  - {use: settlement-forecast, marks: 10}
  - {use: raft-centre-and-outside, marks: 10}
  - {use: two-triaxial-tests, marks: 10}
  - {pick: 1, from: [active-surcharge-wall, tension-crack-wall], marks: 10}
  - {use: strip-bearing-capacity, marks: 10}
