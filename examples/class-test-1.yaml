# Copy this file, and change its seed, before you set it: this seed is public.
title: Class Test 1
course: Principles of Soil Mechanics
minutes: 50
seed: example-class-test-1
instructions: |
  Answer all questions. Show your working, and write each answer in its box.
questions:  # phase relations and compaction
  - {pick: 1, from: [wetting-a-fill, mixing-two-soils, silt-added-to-sand]}
  - cheaper-pit-haulage
  - {use: proctor-optimum, marks: 15}
