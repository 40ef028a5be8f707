# Covers: dry unit weight and saturation at the optimum, the zero-air-voids value and the saturated unit weight.
title: State of a soil at its Proctor optimum
topic: compaction
minutes: 12

params:
  w:       {range: [11, 22], step: 0.5, unit: '%', symbol: 'w_\mathrm{opt}'}
  S_true:  {range: [74, 88], step: 1, unit: '%'}
  Gs:      {range: [2.65, 2.76], step: 0.01}
  g:       {value: 9.81, unit: m/s^2}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  rho:   {expr: Gs * gamma_w / g * (1 + w) / (1 + w * Gs / S_true), unit: t/m^3, round: 0.01}
  gamma: {expr: rho * g, unit: kN/m^3, note: Bulk unit weight}
  gd:    {expr: gamma / (1 + w), unit: kN/m^3, symbol: '\gamma_{d,\max}', note: Dry unit weight at the optimum, plausible: [10, 24]}
  e:     {expr: Gs * gamma_w / gd - 1, note: Void ratio, plausible: [0.15, 1.5]}
  S:     {expr: w * Gs / e, unit: '%', note: Degree of saturation, plausible: [0, 100]}
  g_zav: {expr: Gs * gamma_w / (1 + w * Gs), unit: kN/m^3, symbol: '\gamma_\mathrm{zav}', note: 'With no air, $e = w G_s$'}
  g_sat: {expr: (Gs + e) * gamma_w / (1 + e), unit: kN/m^3, symbol: '\gamma_\mathrm{sat}', note: 'The void ratio stays as it is, and water takes the place of the air'}

text: |
  In a standard Proctor test, a soil with $G_s = {{ Gs }}$ had an optimum water content of {{ w }}. Its bulk density at that
  water content was {{ rho }}. Take $g = {{ g }}$ and $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the maximum dry unit weight.
    answer: gd
    marks: 2
    mistakes:
      - name: bulk-given-as-dry
        set: {gd: gamma}
        credit: 0.25
        feedback: That is the bulk unit weight, which includes the water.
      - name: one-minus-w
        when: w > 0.14
        set: {gd: gamma * (1 - w)}
        credit: 0.25
        feedback: Water content is measured against the dry weight, so divide by $1 + w$.
  - ask: Find the void ratio at the optimum.
    answer: e
    marks: 2
    mistakes:
      - name: taken-as-saturated
        set: {e: w * Gs}
        credit: 0.25
        feedback: $e = w G_s$ holds only for a saturated soil, and a compacted soil holds air.
      - name: one-plus-e
        set: {e: Gs * gamma_w / gd}
        credit: 0.5
        feedback: That is $1 + e$.
  - ask: Find the degree of saturation at the optimum.
    answer: S
    marks: 2
    mistakes:
      - name: porosity-for-void-ratio
        set: {S: w * Gs * (1 + e) / e}
        credit: 0.5
        feedback: The relation $S e = w G_s$ takes the void ratio, not the porosity.
      - name: saturation-assumed
        set: {S: 1}
        feedback: A compacted soil always holds some air. If $w G_s / e$ comes to over 100%, look for an earlier error.
  - ask: Find the dry unit weight on the zero-air-voids line at the optimum water content.
    answer: g_zav
    marks: 2
    mistakes:
      - name: bulk-for-dry
        set: {g_zav: Gs * gamma_w * (1 + w) / (1 + w * Gs)}
        credit: 0.5
        feedback: That is the bulk unit weight with no air. The line is drawn in dry unit weights.
      - name: specific-gravity-left-out
        set: {g_zav: Gs * gamma_w / (1 + w)}
        credit: 0.5
        feedback: With no air, the void ratio is $w G_s$, not $w$.
      - name: air-left-in
        set: {g_zav: Gs * gamma_w / (1 + e)}
        feedback: That is the dry unit weight of the soil with its air. With none, the void ratio falls to $w G_s$.
  - ask: Soil compacted at the optimum is later soaked, with no change of volume. Find its saturated unit weight.
    answer: g_sat
    marks: 2
    mistakes:
      - name: air-squeezed-out
        set: {g_sat: Gs * gamma_w * (1 + w) / (1 + w * Gs)}
        credit: 0.25
        feedback: That removes the air by shrinking the voids. Soaking fills them with more water, at the same void ratio.
      - name: water-added-to-dry-weight
        set: {g_sat: gd + gamma_w}
        feedback: Water fills only the voids, so it adds $n \gamma_w$ to the dry unit weight, not all of $\gamma_w$.

examples:
  - name: proctor-peak-and-zero-air
    given: {rho: 2.06, w: 14, Gs: 2.67}
    expect: {gd: 17.727, e: 0.47757, S: 78.271, g_zav: 19.066, g_sat: 20.898}
