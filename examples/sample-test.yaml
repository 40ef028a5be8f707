title: Sample Test
course: Principles of Soil Mechanics
date: 1 March 2027
minutes: 75
seed: demo
instructions: |
  Answer all questions. Show your working, and write each answer in its box.
  Marks are shown in the margin.
questions:
  - borrow-pit-volume
  - sheet-pile-stability
  - {pick: 1, from: [nc-settlement, oc-settlement]}
  - newmark-l-shape
