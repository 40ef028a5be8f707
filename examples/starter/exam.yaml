# yaml-language-server: $schema=schemas/exam.json
title: Class Test 1
course: Principles of Soil Mechanics
minutes: 30
seed: starter  # This decides every student's numbers. Keep it from them.
instructions: Answer all questions, and write each answer in its box.

questions:
  - questions/dry-density.yaml  # your own question, by its path
  - borrow-pit-volume           # one from the bank, by its id: see `qgen list`
