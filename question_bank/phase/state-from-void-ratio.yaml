# Covers: the whole state of a soil from its void ratio, saturation and specific gravity.
title: State of a soil from e, S and Gs
topic: phase
minutes: 10

params:
  e:     {range: [0.48, 1.10], step: 0.01}
  S:     {range: [35, 80], step: 1, unit: '%'}
  Gs:    {range: [2.65, 2.75], step: 0.01}
  rho_w: {value: 1.00, unit: Mg/m^3}

steps:
  n:     {expr: e / (1 + e), unit: '%', note: 'For a unit volume of solids, the voids are $e$ and the whole is $1 + e$'}
  w:     {expr: S * e / Gs, unit: '%', note: From $S e = w G_s$}
  rho_d: {expr: Gs * rho_w / (1 + e), unit: Mg/m^3, note: Dry density, plausible: [0.8, 2.7]}
  rho:   {expr: rho_d * (1 + w), unit: Mg/m^3, note: Bulk density}
  w_sat: {expr: e / Gs, unit: '%', note: The same relation with $S = 1$}

text: |
  A soil above the water table has a void ratio of {{ e }} and a degree of saturation of {{ S }}. The specific gravity
  of its solids is {{ Gs }}. Take $\rho_w = {{ rho_w }}$.

parts:
  - ask: Find the porosity.
    answer: n
    marks: 1
    mistakes:
      - name: share-of-solids-given
        when: abs(e - 1) > 0.025
        set: {n: 1 / (1 + e)}
        feedback: That is the solids' share of the volume. The porosity is the voids' share, $e / (1 + e)$.
  - ask: Find the water content.
    answer: w
    marks: 2
    mistakes:
      - name: taken-as-saturated
        set: {w: e / Gs}
        credit: 0.25
        feedback: $e = w G_s$ holds only for a saturated soil. In general $S e = w G_s$.
      - name: porosity-for-void-ratio
        set: {w: S * n / Gs}
        credit: 0.5
        feedback: The relation $S e = w G_s$ takes the void ratio, not the porosity.
      - name: e-and-gs-swapped
        set: {w: S * Gs / e}
        credit: 0.25
        feedback: The relation is $S e = w G_s$, so multiply by $e$ and divide by $G_s$.
  - ask: Find the dry density.
    answer: rho_d
    marks: 2
    mistakes:
      - name: unit-weight-for-dry-density
        set: {rho_d: 9.81 * rho_d}
        credit: 0.75
        feedback: That is the dry unit weight in kN/m³. For a density, use $\rho_w$ in place of $\gamma_w$.
      - name: porosity-for-void-ratio
        set: {rho_d: Gs * rho_w / (1 + n)}
        credit: 0.5
        feedback: The whole volume is $1 + e$ times that of the solids, so divide by $1 + e$, not by $1 + n$.
  - ask: Find the bulk density.
    answer: rho
    marks: 2
    mistakes:
      - name: saturated-density
        set: {rho: (Gs + e) * rho_w / (1 + e)}
        credit: 0.25
        feedback: That is the saturated density. Only the share $S$ of the voids holds water.
      - name: percentage-as-number
        set: {rho: 'rho_d * (1 + number(w, "%"))'}
        credit: 0.75
        feedback: Write the water content as a decimal before adding it to 1. No soil is as dense as that.
      - name: saturation-for-water-content
        set: {rho: rho_d * (1 + S)}
        credit: 0.5
        feedback: The water adds $w$ times the dry mass. $S$ is a share of the voids, not of the mass.
  - ask: The water table rises and saturates the soil, with no change of volume. What is its water content then?
    answer: w_sat
    marks: 1
    distractors: 3
    mistakes:
      - name: porosity-used
        set: {w_sat: n / Gs}
        feedback: The relation $S e = w G_s$ takes the void ratio, not the porosity.

examples:
  - name: state-from-e-s-gs
    given: {e: 0.7, S: 50, Gs: 2.7}
    expect: {n: 41.176, w: 12.963, rho_d: 1.5882, rho: 1.7941, w_sat: 25.926}
