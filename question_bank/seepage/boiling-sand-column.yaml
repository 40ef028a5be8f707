# Covers: critical gradient; the head and the flow at boiling; seepage force.
title: Head and flow at which a column of sand boils
topic: seepage
minutes: 12

params:
  n:       {range: [35, 46], step: 1, unit: '%'}
  solids:  {range: [2.64, 2.69], step: 0.01}
  wetness: {range: [0.3, 0.7], step: 0.05}
  L:       {range: [0.30, 0.80], step: 0.05, unit: m}
  A:       {choices: [80, 100, 125, 150, 200], unit: cm^2}
  k:       {range: [0.006, 0.030], step: 0.001, unit: cm/s}
  cover:   {choices: [0.10, 0.15, 0.20], unit: m}
  part:    {range: [0.30, 0.70], step: 0.05}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  w:     {expr: wetness * n / (1 - n) / solids, unit: '%', round: 0.5}
  gamma: {expr: solids * gamma_w * (1 - n) * (1 + w), unit: kN/m^3, round: 0.1}
  h:     {expr: part * L, unit: m, round: 0.01}

  e:   {expr: n / (1 - n), note: Void ratio}
  Gs:  {expr: gamma * (1 + e) / (gamma_w * (1 + w)), plausible: [2, 3.5], note: From the bulk unit weight as placed}
  gamma_sat:
    expr: (Gs + e) * gamma_w / (1 + e)
    unit: kN/m^3
    symbol: '\gamma_\mathrm{sat}'
    plausible: [14, 26]
    note: The voids fill with water, and the void ratio stays as it was
  i_c: {expr: (gamma_sat - gamma_w) / gamma_w, plausible: [0.4, 2.5], note: Critical gradient}
  h_c: {expr: i_c * L, unit: m, note: Head at which the sand boils}
  Q:   {expr: k * i_c * A, unit: cm^3/s, note: Darcy's law at the critical gradient}
  J:   {expr: gamma_w * h * A, unit: N, note: 'The force on unit volume is $i \gamma_w$, with $i = h/L$, and the volume is $A L$'}

require:
  - 2.63 < Gs < 2.70

text: |
  Moist sand is placed in a cylinder of cross-sectional area {{ A }}, to a height of {{ L }}. As placed, it has a porosity
  of {{ n }}, a water content of {{ w }} and a bulk unit weight of {{ gamma }}. It is then saturated without change of
  volume, and water is made to flow up through it under a head $h$, which is slowly raised. The water over the sand is kept
  {{ cover }} deep, and the permeability is {{ k }}. Ignore friction on the cylinder, and take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: vertical-flow
  direction: upward
  length: '{{ L }}'
  cover: '{{ cover }}'
  head: $h$

parts:
  - ask: Find the unit weight of the sand once it is saturated.
    answer: gamma_sat
    marks: 2
    mistakes:
      - name: bulk-for-dry
        set: {Gs: gamma * (1 + e) / gamma_w}
        credit: 0.5
        feedback: The bulk unit weight includes the water. Divide it by $1 + w$ first.
      - name: porosity-for-void-ratio
        set: {e: n}
        credit: 0.5
        feedback: The void ratio is $n/(1 - n)$.
      - name: bulk-unit-weight
        set: {gamma_sat: gamma}
        feedback: That is the sand as placed. It gains weight as its voids fill with water.
  - ask: Find the critical hydraulic gradient.
    answer: i_c
    marks: 2
    mistakes:
      - name: saturated-unit-weight
        set: {i_c: gamma_sat / gamma_w}
        credit: 0.5
        feedback: It is the submerged weight that resists the seepage, so take $\gamma_w$ off the saturated unit weight first.
      - name: moist-unit-weight
        set: {i_c: (gamma - gamma_w) / gamma_w}
        credit: 0.5
        feedback: The sand is saturated when it boils, and so heavier than it was as placed.
  - ask: Find the head $h$ at which the sand boils.
    answer: h_c
    marks: 1
    mistakes:
      - name: cover-in-flow-length
        set: {h_c: i_c * (L + cover)}
        credit: 0.25
        feedback: Head is lost only in the sand, so the water above it is no part of the flow length.
  - ask: Find the rate of flow just as it is about to boil.
    answer: Q
    marks: 2
    mistakes:
      - name: void-area-used
        set: {Q: k * i_c * A * n}
        credit: 0.5
        feedback: Darcy's law uses the whole cross-section, and not only the area of the voids.
      - name: head-for-gradient
        set: {Q: 'k * h_c / quantity(1, "m") * A'}
        credit: 0.25
        feedback: Darcy's law needs the gradient, so divide the head by the height of the sand.
  - ask: Find the total seepage force on the sand earlier in the test, when $h = {{ h }}$.
    answer: J
    marks: 2
    mistakes:
      - name: submerged-unit-weight
        when: abs(i_c - 1) > 0.04
        set: {J: i_c * gamma_w * h * A}
        credit: 0.5
        feedback: The seepage force on unit volume is the gradient times the unit weight of water, not of the soil.
      - name: force-on-a-cubic-metre
        set: {J: 'gamma_w * h / L * quantity(1, "m^3")'}
        credit: 0.5
        feedback: $i \gamma_w$ is the force on unit volume. Multiply it by the volume of the sand.
      - name: force-per-volume-given
        set: {J: 'gamma_w * h / L * quantity(0.001, "m^3")'}
        credit: 0.5
        feedback: That is $i \gamma_w$ in kN/m³. Multiply it by the volume of the sand, and give the force in newtons.
      - name: area-for-volume-of-sand
        set: {J: 'gamma_w * h / L * A * quantity(1, "m")'}
        credit: 0.5
        feedback: $i \gamma_w$ acts on the volume of the sand, so multiply by its height as well as its area.
      - name: cover-in-flow-length
        set: {J: gamma_w * h / (L + cover) * A * L}
        credit: 0.5
        feedback: Head is lost only in the sand, so the water above it is no part of the flow length.

examples:
  - name: critical-gradient
    given: {Gs: 2.68, e: 0.80}
    expect: {i_c: 0.93333}
  # These data imply a saturation of 127%, so they test only the arithmetic.
  - name: critical-head-and-flow
    given: {n: 40, gamma: 21, w: 31, L: 3, k: 3e-7 m/s, A: 1 m^2}
    expect: {Gs: 2.7235, i_c: 1.0341, h_c: 3.1023, Q: 3.1023e-7 m^3/s}
  # A gradient of 0.4 on 0.005 m3 of sand.
  - name: seepage-force
    given: {h: 0.2, A: 100}
    expect: {J: 19.62}
