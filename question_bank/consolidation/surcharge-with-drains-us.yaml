# Covers: normally consolidated settlement under a wide load, removed early by sand drains and a temporary surcharge, in US units.
title: Preloading with sand drains and a surcharge, in US units
topic: consolidation
minutes: 20

params:
  H:       {range: [18, 28], step: 1, unit: ft}
  p0:      {range: [750, 1100], step: 25, unit: psf, symbol: "\\sigma'_0"}
  q:       {range: [600, 1100], step: 50, unit: psf}
  e0:      {range: [0.90, 1.25], step: 0.01}
  Cc:      {range: [0.22, 0.36], step: 0.01}
  ch:      {range: [0.08, 0.24], step: 0.01, unit: ft^2/day}
  a:       {range: [10, 14], step: 0.5, unit: ft}
  d:       {choices: [12, 15, 18, 21, 24], unit: in}
  pattern: {choices: [square, triangular]}
  t:       {range: [150, 360], step: 30, unit: day}
  gamma_f: {range: [115, 130], step: 1, unit: pcf}

steps:
  stress_ratio: {expr: (p0 + q) / p0, symbol: r, note: Final stress over initial stress}
  S:  {expr: Cc * H / (1 + e0) * log10(stress_ratio), unit: in, note: Final settlement under the permanent load}
  R:  {expr: 0.564 * a if pattern == "square" else 0.525 * a, unit: ft, note: The circle with the same area as one drain's cell}
  n:  {expr: 2 * R / d, note: 'Ratio of the radii, in the same unit'}
  F:  {expr: n^2 / (n^2 - 1) * ln(n) - (3 * n^2 - 1) / (4 * n^2), note: The spacing factor $F(n)$}
  Tr: {expr: ch * t / (4 * R^2), note: Radial time factor}
  Ur: {expr: 1 - exp(-(8 * Tr / F)), unit: '%', plausible: [0, 100], note: This does not depend on the size of the load}
  St: {expr: S / Ur, unit: in, symbol: 'S_\mathrm{total}', note: The share $U_r$ of it must equal $S$}
  x:  {expr: St * (1 + e0) / (Cc * H), note: The number of log cycles of stress that gives this settlement}
  qs: {expr: p0 * 10^x - p0 - q, unit: psf, note: 'The final stress, less the overburden and the permanent load'}
  hs: {expr: qs / gamma_f, unit: ft, note: Height of the surcharge}

require:
  - 0.22 < Cc / e0 < 0.34
  - 0.55 < Ur < 0.78
  - p0 > quantity(60, "pcf") * H / 2

text: |
  A wide permanent fill will add {{ q }} to {{ H }} of normally consolidated clay. The clay has $e_0 = {{ e0 }}$,
  $C_c = {{ Cc }}$ and $c_h = {{ ch }}$, and the effective stress at its middle is now {{ p0 }}. Sand drains of
  diameter {{ d }} pass through the clay on a {{ pattern }} grid, at {{ a }} centres.

  A temporary surcharge of soil weighing {{ gamma_f }} is placed together with the fill, and removed after {{ t | number }} days. By
  then the clay must have settled as much as it ever would under the permanent fill alone. Treat the clay as one layer,
  assume that loading is instant, and ignore vertical drainage, smear and well resistance. A drain has radius $r_w$, and
  its radius of influence $R$ is that of a circle with the same area as its cell of the grid. Then

  $$U_r = 1 - \exp\left(-\frac{8\,T_r}{F(n)}\right), \quad T_r = \frac{c_h t}{4R^2}, \quad F(n) = \frac{n^2}{n^2 - 1}\ln n - \frac{3n^2 - 1}{4n^2}, \quad n = \frac{R}{r_w}$$

figure: {kind: sand-drains, pattern: pattern, diameter: d, spacing: a, thickness: H, base_label: Impermeable rock}

parts:
  - ask: Find the final consolidation settlement under the permanent fill alone.
    answer: S
    marks: 3
    mistakes:
      - name: natural-logarithm
        set: {S: Cc * H / (1 + e0) * ln((p0 + q) / p0)}
        credit: 0.5
        feedback: The compression index is the slope against the logarithm to base 10.
      - name: increase-for-final-stress
        when: q > 0.7 * p0 and abs(q / p0 - 1) > 0.02
        set: {S: Cc * H / (1 + e0) * abs(log10(q / p0))}
        credit: 0.5
        feedback: The final stress is the overburden and the increase together.
  - ask: Find the ratio $n$ for the drains.
    answer: n
    marks: 2
    mistakes:
      - name: drain-diameter-for-radius
        set: {n: R / d}
        credit: 0.5
        feedback: $n$ compares two radii, and the question gives the drain's diameter.
      - name: other-grid
        set: {R: 0.525 * a if pattern == "square" else 0.564 * a}
        credit: 0.75
        feedback: $R$ is $0.564a$ on a square grid, and $0.525a$ on a triangular one.
      - name: half-the-spacing
        set: {R: a / 2}
        credit: 0.25
        feedback: The radius is that of a circle with the area that one drain serves, which is more than half the spacing.
  - ask: Find the average degree of consolidation when the surcharge is removed.
    answer: Ur
    marks: 3
    also_accept:
      - name: short-spacing-factor
        set: {F: ln(n) - 0.75}
        feedback: $F(n) = \ln n - 0.75$ is close to the full expression.
    mistakes:
      - name: one-minus-left-out
        set: {Ur: 1 - Ur}
        credit: 0.5
        feedback: That is $1 - U_r$, the share of the excess pressure that remains. Take it from 1.
  - ask: The surcharge is just high enough. What would the final settlement be if it were never removed?
    answer: St
    marks: 2
    mistakes:
      - name: multiplied-by-degree
        set: {St: S * Ur}
        credit: 0.25
        feedback: Only the share $U_r$ of the final settlement occurs in time, so the final settlement must be the greater.
      - name: degree-added-to-settlement
        when: abs(Ur * (1 + Ur) - 1) > 0.05
        set: {St: S * (1 + Ur)}
        feedback: The settlement that is needed is the share $U_r$ of the final one, so divide it by $U_r$.
  - ask: Find the height of the temporary surcharge that is needed.
    answer: hs
    marks: 4
    mistakes:
      - name: permanent-fill-included
        set: {qs: p0 * 10^x - p0}
        credit: 0.5
        feedback: That height gives the whole load. The permanent fill supplies part of it.
      - name: load-in-proportion
        set: {qs: q / Ur - q}
        credit: 0.25
        feedback: Settlement follows the logarithm of the stress, so it is not in proportion to the load.

examples:
  - given: {H: 20, p0: 1000, q: 1200, e0: 1.1, Cc: 0.3, ch: 0.1, a: 10, d: 18, pattern: triangular, t: 180, gamma_f: 120}
    expect: {S: 11.740, n: 7, F: 1.2416, Ur: 65.076, St: 18.041, qs: 1158.8, hs: 9.6568}
