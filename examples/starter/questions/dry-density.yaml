# yaml-language-server: $schema=../schemas/question.json
# After each edit, try `qgen check questions/dry-density.yaml` and `qgen preview questions/dry-density.yaml`.
title: Dry density of a field sample
topic: phase

# Each student gets their own draw of these.
params:
  M:     {range: [1750, 2050], step: 5, unit: g}
  V:     {value: 1000, unit: cm^3}
  w:     {range: [8, 16], step: 0.5, unit: '%'}
  Gs:    {choices: [2.65, 2.68, 2.70]}
  rho_w: {value: 1.00, unit: g/cm^3}

# The working, as a student would write it. Units are converted for you, and 12% is 0.12.
steps:
  rho:   {expr: M / V, unit: g/cm^3, note: Bulk density}
  rho_d: {expr: rho / (1 + w), unit: g/cm^3, note: Dry density}
  e:     {expr: Gs * rho_w / rho_d - 1, note: Void ratio}
  S:     {expr: w * Gs / e, unit: '%', note: Degree of saturation}

# A draw that breaks a condition is thrown away, so nobody gets a soil that cannot exist.
require:
  - S < 0.95

# Markdown, with LaTeX between dollar signs. {{ M }} prints the value of M with its unit.
text: |
  A core cutter of volume {{ V }} holds {{ M }} of soil at a water content of {{ w }}.
  Take $G_s = {{ Gs }}$ and $\rho_w = {{ rho_w }}$.

# Each part asks for a step. A student who slips in one part, and works on soundly, loses only that part.
parts:
  - ask: Find the dry density.
    answer: rho_d
    marks: 2
    # A mistake is a wrong formula. qgen spots it in the answers, and tells the student.
    mistakes:
      - name: bulk-density
        set: {rho_d: rho}
        credit: 0.25
        feedback: That is the bulk density, which includes the water.
  - {ask: Find the void ratio., answer: e, marks: 3}
  - {ask: Find the degree of saturation., answer: S, marks: 3}

# A case worked out by hand. `qgen check` tests the steps against it.
examples:
  - given: {M: 1980, w: 10, Gs: 2.70}
    expect: {rho_d: 1.8, e: 0.5, S: 54}
