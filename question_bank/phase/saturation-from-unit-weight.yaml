# Covers: dry unit weight, void ratio and saturation from the bulk unit weight and the water content.
title: Degree of saturation of a moist soil
topic: phase
minutes: 5

params:
  e_true:  {range: [0.55, 0.95], step: 0.01}
  S_true:  {range: [35, 90], step: 1, unit: '%'}
  Gs:      {range: [2.65, 2.72], step: 0.01}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  w:       {expr: S_true * e_true / Gs, unit: '%', round: 0.1}
  gamma:   {expr: Gs * gamma_w * (1 + w) / (1 + e_true), unit: kN/m^3, round: 0.1}
  gamma_d: {expr: gamma / (1 + w), unit: kN/m^3}
  e:       Gs * gamma_w / gamma_d - 1
  S:       {expr: w * Gs / e, unit: '%'}

text: |
  A moist soil has a bulk unit weight of {{ gamma }} and a water content of {{ w }}. Take $G_s = {{ Gs }}$ and
  $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the void ratio.
    answer: e
    marks: 2
    mistakes:
      - name: bulk-weight-used
        set: {gamma_d: gamma}
        credit: 0.5
        feedback: The void ratio comes from the dry unit weight, $\gamma/(1 + w)$.
      - name: one-plus-e
        set: {e: Gs * gamma_w / gamma_d}
        credit: 0.5
        feedback: That is $1 + e$.
      - name: taken-as-saturated
        set: {e: w * Gs}
        credit: 0.25
        feedback: $e = w G_s$ holds only for a saturated soil.
      - name: porosity-given
        set: {e: 1 - gamma_d / (Gs * gamma_w)}
        credit: 0.5
        feedback: That is the porosity. The void ratio compares the voids with the solids.
      - name: one-minus-w
        when: w > 0.15
        set: {gamma_d: gamma * (1 - w)}
        credit: 0.25
        feedback: Water content is a share of the dry weight, so divide by $1 + w$.
  - ask: Find the degree of saturation.
    answer: S
    marks: 2
    mistakes:
      - name: specific-gravity-left-out
        set: {S: w / e}
        credit: 0.5
        feedback: The relation is $Se = wG_s$.
      - name: porosity-for-void-ratio
        set: {S: w * Gs * (1 + e) / e}
        credit: 0.5
        feedback: The relation $S e = w G_s$ takes the void ratio, not the porosity.
      - name: e-and-gs-swapped
        set: {S: w * e / Gs}
        credit: 0.25
        feedback: The relation is $S e = w G_s$, so multiply by $G_s$ and divide by $e$.
      - name: saturation-assumed
        set: {S: 1}
        feedback: Nothing says that the soil is saturated. If $w G_s / e$ comes to over 100%, look for an earlier error.

examples:
  # From the volumes of the phases in one cubic metre.
  - given: {gamma: 18.4, w: 15, Gs: 2.7}
    expect: {e: 0.65544, S: 61.791}
