# Covers: reducing a Proctor test, and plotting its curve with the zero-air-voids line and a line of constant air voids.
title: Plotting a compaction curve and its air-voids lines
topic: compaction
minutes: 22

params:
  w_peak:  {range: [13.0, 21.0], step: 0.1, unit: '%'}
  S_peak:  {range: [78, 85], step: 1, unit: '%'}
  shift:   {range: [-1.0, 1.0], step: 0.1, unit: '%'}
  scatter: {range: [-0.2, 0.2], step: 0.1, unit: '%', count: 6}
  spread:  {value: [-5.5, -3.3, -1.1, 1.1, 3.3, 5.5], unit: '%'}
  Gs:      {range: [2.65, 2.75], step: 0.01}
  air:     {choices: [5, 10], unit: '%', symbol: n_a}
  V:       {choices: [944, 1000], unit: cm^3}
  rho_w:   {value: 1.00, unit: g/cm^3}

steps:
  # The hidden curve is a hyperbola, whose wet limb runs beside the zero-air-voids line.
  rho_peak: {expr: Gs * rho_w / (1 + w_peak * Gs / S_peak), unit: g/cm^3}
  w:        {expr: w_peak + shift + spread + scatter, unit: '%', round: 0.1}
  M:        {expr: V * (1 + w) * rho_peak * (1 - 2.2 * (sqrt(0.03^2 + (w - w_peak)^2) - 0.03)), unit: g, round: 1}
  rho:      {expr: M / V, unit: g/cm^3, note: Bulk density of each specimen}
  rho_d:    {expr: rho / (1 + w), unit: g/cm^3, note: Dry density of each specimen}
  rho_d1:   {expr: 'rho_d[0]', unit: g/cm^3, symbol: '\rho_{d1}', note: The first of them}
  w_opt:    {expr: w_peak, unit: '%', reading: 0.8, note: Water content at the peak of the curve, plausible: [5, 30]}
  rho_max:  {expr: rho_peak, unit: g/cm^3, reading: 0.02 g/cm^3, symbol: '\rho_{d,\max}', note: Height of the peak, plausible: [1.2, 2.3]}
  rho_air:
    expr: (1 - air) * Gs * rho_w / (1 + w[3] * Gs)
    unit: g/cm^3
    symbol: '\rho_{d,\mathrm{air}}'
    note: The zero-air-voids value, reduced by the share of the volume that is air

require:
  - all(w * Gs / (Gs * rho_w / rho_d - 1) < 0.96)
  - 0.985 * min(rho_d) < rho_air < 1.02 * max(rho_d)  # so that the point can be plotted on the grid

text: |
  Six specimens of a soil with $G_s = {{ Gs }}$ were compacted in a mould of volume {{ V }}, in a standard Proctor test.

  | Specimen | 1 | 2 | 3 | 4 | 5 | 6 |
  |---|---|---|---|---|---|---|
  | Water content, % | {{ w | cells }} |
  | Mass of wet soil, g | {{ M | cells }} |

  Take $\rho_w = {{ rho_w }}$. *Air voids* means the volume of air as a share of the total volume.

figure:
  kind: compaction-curve
  when: asked(c)
  blank: true
  Gs: Gs
  water: rho_w
  air_voids: [air]
  tests:
    - {water_contents: w, dry: rho_d}

parts:
  - ask: Find the dry density of specimen 1.
    answer: rho_d1
    marks: 2
    mistakes:
      - name: bulk-density
        set: {rho_d: rho}
        credit: 0.25
        feedback: That is the bulk density, which includes the water.
  - ask: Find the dry density on the line of {{ air }} air voids, at the water content of specimen 4.
    answer: rho_air
    marks: 2
    mistakes:
      - name: saturation-line
        set: {rho_air: 'Gs * rho_w / (1 + w[3] * Gs / (1 - air))'}
        credit: 0.25
        feedback: That is a line of constant saturation. Air voids are a share of the total volume, not of the voids.
      - name: zero-air-voids
        set: {rho_air: 'Gs * rho_w / (1 + w[3] * Gs)'}
        credit: 0.5
        feedback: That is the zero-air-voids value. Multiply it by $1 - n_a$.
      - name: specimen-density-reduced
        when: rho_d[3] * (1 + w[3] * Gs) < 0.975 * Gs * rho_w
        set: {rho_air: '(1 - air) * rho_d[3]'}
        feedback: The specimen already holds air. It is the zero-air-voids density that is multiplied by $1 - n_a$.
  - ask: On the grid, plot the compaction curve, the zero-air-voids line and the line of {{ air }} air voids.
    rubric:
      - {point: 'The six dry densities are right, and are plotted correctly.', marks: 2}
      - {point: One smooth curve with a rounded peak passes through them., marks: 1}
      - {point: 'The zero-air-voids line is drawn from three or more computed points, and the curve does not touch it.', marks: 1}
      - {point: 'The line of {{ air }} air voids is drawn below it, and both are labelled.', marks: 1}
  - ask: From your curve, find the optimum water content.
    needs: [c]
    answer: w_opt
    marks: 2
    mistakes:
      - name: bulk-density
        set: {w_opt: 'w_peak + quantity(1.25, "%")'}  # where the hidden curve, times 1 + w, has its peak
        credit: 0.25
        feedback: The bulk density peaks on the wet side of the optimum. Plot the dry densities.
  - ask: From your curve, find the maximum dry density.
    needs: [c]
    answer: rho_max
    marks: 2
    mistakes:
      - name: bulk-density
        set: {rho_max: max(rho)}
        credit: 0.25
        feedback: That is the peak of the bulk densities, which include the water.

examples:
  - name: litre-mould
    given: {V: 1000, Gs: 2.70, air: 5, w: [9, 11.5, 14, 16.5, 19, 21.5], M: [1780, 1900, 2010, 2040, 2010, 1980]}
    expect: {rho_d1: 1.6330, rho_air: 1.7745}
