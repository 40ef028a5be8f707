# Copy this file, and change its seed, before you set it: this seed is public.
title: Class Test 3
course: Principles of Soil Mechanics
minutes: 55
seed: example-class-test-3
instructions: |
  Answer all questions. Show your working, and write each answer in its box.
questions:  # consolidation and stress distribution
  - {pick: 1, from: [nc-settlement, oc-settlement], marks: 15}
  - sand-drain-consolidation
  - newmark-l-shape
