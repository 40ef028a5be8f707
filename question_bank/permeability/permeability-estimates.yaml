# Covers: Hazen's estimate, k at a new void ratio, and the flow that follows by Darcy's law.
title: Permeability of a drainage sand, loose and compacted
topic: permeability
minutes: 12

params:
  D10:   {range: [0.12, 0.48], step: 0.01, unit: mm, symbol: 'D_{10}'}
  e1:    {range: [0.70, 0.88], step: 0.01}
  rho_d: {range: [1.64, 1.80], step: 0.01, unit: t/m^3}
  Gs:    {range: [2.65, 2.68], step: 0.01}
  T:     {range: [0.30, 0.75], step: 0.05, unit: m}
  B:     {range: [10, 30], step: 2, unit: m}
  i:     {range: [0.015, 0.050], step: 0.005}
  rho_w: {value: 1.00, unit: t/m^3}

steps:
  k1:   {expr: 'quantity(100 * number(D10, "cm")^2, "cm/s")', unit: cm/s, note: "Hazen's formula, with the grain size in cm"}
  e2:   {expr: Gs * rho_w / rho_d - 1, note: Void ratio after compaction, plausible: [0.2, 1.2]}
  f1:   {expr: e1^3 / (1 + e1), note: The void-ratio factor when loose}
  f2:   {expr: e2^3 / (1 + e2), note: The same factor when compacted}
  k2:   {expr: k1 * f2 / f1, unit: cm/s, note: Permeability is in proportion to the factor}
  A:    {expr: B * T, unit: m^2, note: Area across the flow}
  q:    {expr: k2 * i * A, unit: m^3/day, note: "Darcy's law, where 1 cm/s is 864 m/day"}

  # Only the other accepted methods use these.
  v2: Gs * rho_w / rho_d

require:
  - e1 - e2 > 0.14

text: |
  A clean, uniform sand has an effective size $D_{10} = {{ D10 }}$ and $G_s = {{ Gs }}$. When it is loose, at a void ratio of
  {{ e1 }}, it follows Hazen's formula $k = 100 \, D_{10}^2$, with $D_{10}$ in cm and $k$ in cm/s. The sand is compacted to
  a dry density of {{ rho_d }}, to form a drainage blanket {{ T }} thick and {{ B }} wide. Assume that $k$ is in proportion
  to $e^3 / (1 + e)$, and take $\rho_w = {{ rho_w }}$.

parts:
  - ask: Estimate the coefficient of permeability of the loose sand.
    answer: k1
    marks: 2
    mistakes:
      - name: size-in-millimetres
        set: {k1: 100 * k1}
        credit: 0.75
        feedback: With the constant 100, the grain size must be in centimetres.
      - name: grain-size-not-squared
        set: {k1: 'quantity(100 * number(D10, "cm"), "cm/s")'}
        credit: 0.25
        feedback: Permeability goes with the area of the pores, so square the grain size.
  - ask: Find the void ratio of the compacted sand.
    answer: e2
    marks: 2
    mistakes:
      - name: one-plus-e
        set: {e2: Gs * rho_w / rho_d}
        credit: 0.5
        feedback: That is $1 + e$.
      - name: porosity-given
        set: {e2: 1 - rho_d / (Gs * rho_w)}
        credit: 0.5
        feedback: That is the porosity. The void ratio compares the voids with the solids, not with the whole volume.
  - ask: Estimate the coefficient of permeability of the compacted sand.
    answer: k2
    marks: 3
    mistakes:
      - name: inverted-ratio
        set: {k2: k1 * f1 / f2}
        credit: 0.5
        feedback: Compaction narrows the pores, so the permeability must fall.
      - name: denominator-dropped
        set: {k2: k1 * (e2 / e1)^3}
        credit: 0.5
        feedback: Each cube must be divided by its own $1 + e$.
      - name: ratio-squared
        set: {k2: k1 * (e2 / e1)^2}
        credit: 0.25
        feedback: Use the ratio of $e^3 / (1 + e)$ in the two states.
      - name: square-for-cube
        set: {k2: k1 * (e2^2 / (1 + e2)) / (e1^2 / (1 + e1))}
        credit: 0.5
        feedback: The void ratio is cubed in $e^3 / (1 + e)$.
      - name: loose-factor-left-out
        set: {k2: k1 * f2}
        credit: 0.5
        feedback: The first permeability already holds the factor for the loose sand, so divide by that one too.
    also_accept:
      - name: one-plus-e-first
        set: {e2: v2 - 1}
        feedback: $G_s \rho_w / \rho_d$ is $1 + e$.
  - ask: Find the flow along the blanket when it runs full under a hydraulic gradient of {{ i }}.
    answer: q
    marks: 3
    mistakes:
      - name: centimetres-as-metres
        set: {q: 100 * k2 * i * A}
        credit: 0.75
        feedback: The permeability is in cm/s, and must be put in m/s before it multiplies an area in m².
      - name: loose-permeability
        set: {q: k1 * i * A}
        credit: 0.5
        feedback: The blanket is made of the compacted sand.
      - name: width-for-flow-area
        set: {A: 'B * quantity(1, "m")'}
        credit: 0.5
        feedback: The area across the flow is the width of the blanket times its thickness.

examples:
  - name: fifth-of-a-millimetre
    given: {D10: 0.2, e1: 0.70968, rho_d: 1.75, Gs: 2.65, T: 0.4, B: 10, i: 0.02}
    expect: {k1: 0.04, e2: 0.51429, k2: 0.017187, q: 1.188}
