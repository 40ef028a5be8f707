# Covers: k from a constant-head test, and the discharge and seepage velocities.
title: Constant-head test and seepage velocity
topic: permeability
minutes: 12

params:
  L:      {range: [8, 15], step: 0.5, unit: cm}
  D:      {choices: [7.5, 8.0, 10.0], unit: cm}
  h:      {range: [18, 45], step: 1, unit: cm}
  t:      {choices: [2, 3, 4, 5], unit: min}
  k_true: {range: [0.0020, 0.0150], step: 0.0001, unit: cm/s}
  e_true: {range: [0.52, 0.80], step: 0.01}
  Gs:     {range: [2.65, 2.68], step: 0.01}
  rho_w:  {value: 1.00, unit: g/cm^3}

steps:
  V:     {expr: k_true * h / L * pi * D^2 / 4 * t, unit: cm^3, round: 5, symbol: Q}
  M_s:   {expr: Gs * rho_w / (1 + e_true) * pi * D^2 / 4 * L, unit: g, round: 1}
  A:     {expr: pi * D^2 / 4, unit: cm^2, note: Area of the specimen}
  v:     {expr: V / (A * t), unit: cm/s, note: 'Flow over the whole area, at 60 s to the minute'}
  i:     {expr: h / L, note: Hydraulic gradient}
  k:     {expr: v / i, unit: cm/s, note: Darcy's law}
  rho_d: {expr: M_s / (A * L), unit: g/cm^3, note: Dry density}
  e:     {expr: Gs * rho_w / rho_d - 1, note: Void ratio, plausible: [0.2, 1.5]}
  n:     {expr: e / (1 + e), note: Porosity}
  v_s:   {expr: v / n, unit: cm/s, note: The water passes only through the voids}

  # Only the other accepted methods use these.
  v_spec: Gs * rho_w / rho_d

require:
  - quantity(150, "cm^3") <= V <= quantity(1000, "cm^3")
  - h > 1.5 * L

text: |
  A saturated specimen of fine sand, {{ D }} in diameter and {{ L }} long, is tested under a constant head of {{ h }}. In
  {{ t }}, {{ V }} of water is collected.{% if asked(c, d) %} After the test the specimen is dried, and its mass is then {{ M_s }}.{% endif %} {% if asked(c, d) %}Take
  $G_s = {{ Gs }}$ and $\rho_w = {{ rho_w }}$, and assume{% else %}Assume{% endif %} that all the head is lost in the sand.

figure:
  kind: constant-head
  head: '{{ h }}'
  length: '{{ L }}'
  specimen: "Fine sand\n{{ D }} in diameter"
  collected: '{{ V }} in {{ t }}'

parts:
  - ask: Find the discharge velocity.
    answer: v
    marks: 2
    mistakes:
      - name: minutes-as-seconds
        set: {v: 60 * V / (A * t)}
        credit: 0.75
        feedback: That is in cm/min. The time must be in seconds.
      - name: diameter-as-radius
        set: {A: pi * D^2}
        credit: 0.5
        feedback: The area is $\pi D^2 / 4$.
  - ask: Find the coefficient of permeability.
    answer: k
    marks: 3
    mistakes:
      - name: gradient-inverted
        set: {i: L / h}
        credit: 0.5
        feedback: The gradient is the head lost over the length of the specimen.
  - ask: Find the void ratio of the specimen.
    answer: e
    marks: 2
    mistakes:
      - name: one-plus-e
        set: {e: Gs * rho_w / rho_d}
        credit: 0.5
        feedback: That is $1 + e$.
      - name: porosity-given
        set: {e: 1 - rho_d / (Gs * rho_w)}
        credit: 0.5
        feedback: That is the porosity. The void ratio compares the voids with the solids, not with the whole volume.
    also_accept:
      - name: one-plus-e-first
        set: {e: v_spec - 1}
        feedback: $G_s \rho_w / \rho_d$ is $1 + e$.
  - ask: Find the seepage velocity.
    answer: v_s
    marks: 3
    mistakes:
      - name: void-ratio-for-porosity
        set: {n: e}
        credit: 0.5
        feedback: The voids' share of the area is the porosity, not the void ratio.
      - name: multiplied-by-porosity
        set: {v_s: v * n}
        credit: 0.5
        feedback: The same flow passes through a smaller area, so the seepage velocity is the greater of the two.
      - name: multiplied-by-void-ratio
        set: {v_s: v * e}
        credit: 0.25
        feedback: The seepage velocity is the discharge velocity divided by the porosity, $e / (1 + e)$.

examples:
  - name: constant-head-seepage-velocity
    given: {L: 6, A: 50, V: 430, t: 600 s, h: 40, M_s: 498, Gs: 2.65}
    expect: {k: 0.00215, v: 0.014333, e: 0.59639, v_s: 0.038367}
  # A 10 cm circle has 78.54 cm2, and 300 cm3 in 120 s is 2.5 cm3/s.
  - name: from-the-diameter
    given: {L: 10, D: 10, V: 300, t: 2, h: 25}
    expect: {v: 0.031831, k: 0.012732}
