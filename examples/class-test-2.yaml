# Copy this file, and change its seed, before you set it: this seed is public.
title: Class Test 2
course: Principles of Soil Mechanics
minutes: 50
seed: example-class-test-2
instructions: |
  Answer all questions. Show your working, and write each answer in its box.
questions:  # permeability, effective stress and seepage
  - {pick: 1, from: [constant-head-test, falling-head-test]}
  - {use: artesian-clay, marks: 15}
  - sheet-pile-stability
