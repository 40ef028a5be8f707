# Covers: the dry unit weight on the zero-air-voids line, and the air voids of a compacted soil.
title: Zero-air-voids unit weight and air voids of a fill
topic: compaction
minutes: 5

params:
  w:       {range: [9, 24], step: 0.5, unit: '%'}
  Gs:      {range: [2.65, 2.75], step: 0.01}
  air:     {range: [7, 15], step: 0.2, unit: '%'}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  gamma_z: {expr: Gs * gamma_w / (1 + w * Gs), unit: kN/m^3, symbol: '\gamma_\mathrm{zav}', note: 'With no air, $e = wG_s$'}
  gamma_d: {expr: (1 - air) * gamma_z, unit: kN/m^3, round: 0.1}
  A:       {expr: 1 - gamma_d / gamma_z, unit: '%', symbol: A_v, note: The solids and the water fill the rest}

text: |
  A soil with $G_s = {{ Gs }}$ is compacted at a water content of {{ w }} to a dry unit weight of {{ gamma_d }}. Take
  $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the dry unit weight that it would have at this water content with no air in its voids.
    answer: gamma_z
    marks: 2
    mistakes:
      - name: specific-gravity-left-out
        set: {gamma_z: Gs * gamma_w / (1 + w)}
        credit: 0.5
        feedback: With no air, the void ratio is $wG_s$.
      - name: saturated-weight-given
        set: {gamma_z: Gs * gamma_w * (1 + w) / (1 + w * Gs)}
        credit: 0.5
        feedback: That is the saturated unit weight. Divide it by $1 + w$.
  - ask: Find the volume of air in the compacted soil, as a percentage of its total volume.
    answer: A
    marks: 2
    mistakes:
      - name: air-content-given
        set: {A: A / (1 - gamma_d / (Gs * gamma_w))}
        credit: 0.25
        feedback: That is the air as a share of the voids.
      - name: over-actual-unit-weight
        set: {A: gamma_z / gamma_d - 1}
        credit: 0.5
        feedback: Since $\gamma_d = (1 - A_v) \gamma_\mathrm{zav}$, the difference is divided by the zero-air-voids value.

examples:
  # From the volumes of the phases in one cubic metre.
  - given: {w: 15, Gs: 2.7, gamma_d: 16.5}
    expect: {gamma_z: 18.852, A: 12.476}
