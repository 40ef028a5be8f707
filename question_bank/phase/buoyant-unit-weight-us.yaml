# Covers: void ratio from porosity, and the submerged unit weight.
title: Buoyant unit weight from porosity (US units)
topic: phase
minutes: 4

params:
  n:       {range: [30, 52], step: 0.1, unit: '%'}
  Gs:      {range: [2.62, 2.78], step: 0.01}
  gamma_w: {value: 62.4, unit: pcf}

steps:
  e:         n / (1 - n)
  gamma_sub: {expr: (Gs - 1) * gamma_w / (1 + e), unit: pcf, symbol: "\\gamma'", note: The saturated unit weight less that of water}

text: |
  A soil below the water table has a porosity of {{ n }} and $G_s = {{ Gs }}$. Water weighs {{ gamma_w }}.

parts:
  - ask: Find its void ratio.
    answer: e
    marks: 1
    mistakes:
      - name: wrong-sign
        set: {e: n / (1 + n)}
        feedback: The solids take up $1 - n$ of the volume, so $e = n/(1 - n)$.
  - ask: Find its buoyant (submerged) unit weight.
    answer: gamma_sub
    marks: 2
    mistakes:
      - name: saturated-weight-given
        set: {gamma_sub: (Gs + e) * gamma_w / (1 + e)}
        credit: 0.5
        feedback: That is the saturated unit weight. Take off the unit weight of water.
      - name: water-off-dry-weight
        set: {gamma_sub: Gs * gamma_w / (1 + e) - gamma_w}
        credit: 0.25
        feedback: Take the unit weight of water from the saturated unit weight, not from the dry one.
      - name: porosity-for-void-ratio
        set: {gamma_sub: (Gs - 1) * gamma_w / (1 + n)}
        credit: 0.5
        feedback: The whole volume is $1 + e$ times that of the solids, so divide by $1 + e$, not by $1 + n$.
      - name: dry-unit-weight
        set: {gamma_sub: Gs * gamma_w / (1 + e)}
        credit: 0.25
        feedback: That is the dry unit weight. Under water the solids are buoyed up, so $G_s$ becomes $G_s - 1$.

examples:
  # From the weights of the solids and the water in one cubic foot.
  - given: {n: 40, Gs: 2.65}
    expect: {e: 0.66667, gamma_sub: 61.776}
