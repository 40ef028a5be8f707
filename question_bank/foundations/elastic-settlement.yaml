# Covers: a modulus from the least-squares slope of a plate test; the immediate settlement of a flexible rectangle.
# The influence factors come from Schleicher's closed form for a corner, which is doubled for the centre.
title: Elastic settlement from a plate test
topic: foundations
minutes: 18

tables:
  influence:
    title: Influence factors for a flexible rectangle on a deep layer
    columns: {ratio: {symbol: L/B}, centre: {heading: Centre}, corner: {heading: Corner}}
    rows:
      - [1.0, 1.122, 0.561]
      - [1.5, 1.358, 0.679]
      - [2.0, 1.532, 0.766]
      - [3.0, 1.783, 0.892]

params:
  E_true:  {range: [14, 40], step: 0.5, unit: MPa}
  D:       {choices: [0.45, 0.60, 0.75], unit: m}
  p:       {value: [40, 80, 120, 160, 200], unit: kPa}
  bedding: {range: [0.3, 0.8], step: 0.05, unit: mm}
  scatter: {range: [-0.05, 0.05], step: 0.01, unit: mm, count: 5}
  nu:      {value: 0.5}
  B:       {range: [2.0, 4.0], step: 0.5, unit: m}
  L:       {range: [3.0, 8.0], step: 0.5, unit: m}
  q:       {range: [80, 160], step: 5, unit: kPa}

steps:
  s:     {expr: bedding + 0.785 * p * D * (1 - nu^2) / E_true + scatter, unit: mm, round: 0.01}
  m:     {expr: 'slope(p, s)', unit: mm/kPa, reading: 1%, note: Slope of the least-squares line of settlement on pressure}
  E:     {expr: 0.785 * D * (1 - nu^2) / m, unit: MPa, note: 'For the plate, $s/q = B(1 - \nu^2)I/E$'}
  ratio: {expr: L / B, symbol: r}
  I_c:   {expr: 'lookup(influence, ratio, "centre")'}
  s_c:   {expr: q * B * (1 - nu^2) * I_c / E, unit: mm, note: Settlement of the centre}
  I_k:   {expr: 'lookup(influence, ratio, "corner")'}
  s_d:   {expr: s_c * (1 - I_k / I_c), unit: mm, symbol: '\Delta s', note: A corner settles half as much as the centre}
  fitted: {expr: 'intercept(p, s) + m * p', unit: mm}

require:
  - 1.2 <= ratio <= 2.8

text: |
  The immediate settlement of a loaded area of width or diameter $B$ on a deep, uniform clay is
  $s = qB(1 - \nu^2)I/E$. A rigid circular plate {{ D }} in diameter, for which $I = 0.785$, is loaded quickly on a stiff
  saturated clay with $\nu = {{ nu }}$. Every reading includes the same small error from the bedding of the plate, so the
  line through them misses the origin.

  | Pressure (kPa) | {{ p | cells }} |
  |---|---|---|---|---|---|
  | Settlement (mm) | {{ s | cells }} |

  A flexible foundation, {{ B }} by {{ L }}, will apply {{ q }} to the surface of the same clay. Interpolate in a straight
  line in this table.

  {{ influence }}

figure:
  kind: plot
  x: {title: Pressure, low: 0}
  y: {title: Settlement, low: 0, reverse: true}
  series:
    - {x: p, y: s, style: points, label: Readings}
    - {x: p, y: fitted, style: line, label: Least-squares line, scheme_only: true}

parts:
  - ask: Find the undrained modulus $E$, from the slope of the least-squares line of settlement on pressure.
    answer: E
    marks: 4
    mistakes:
      - name: line-through-origin
        set: {m: 's[-1] / p[-1]'}
        credit: 0.25
        feedback: A single reading includes the bedding error. The slope of the line does not.
      - name: poisson-term-left-out
        set: {E: 0.785 * D / m}
        credit: 0.5
        feedback: The factor $1 - \nu^2$ applies to the plate too.
      - name: radius-for-width
        set: {E: E / 2}
        credit: 0.5
        feedback: For the plate, $B$ is the diameter.
      - name: poisson-ratio-not-squared
        set: {E: 0.785 * D * (1 - nu) / m}
        credit: 0.5
        feedback: Poisson's ratio is squared in the factor $1 - \nu^2$.
      - name: first-plate-reading-only
        set: {m: 's[0] / p[0]'}
        credit: 0.25
        feedback: The first reading is the one most changed by the bedding error, which the slope of the line leaves out.
      - name: poisson-bracket-squared
        set: {E: 0.785 * D * (1 - nu)^2 / m}
        credit: 0.5
        feedback: Only Poisson's ratio is squared in $1 - \nu^2$, and not the whole bracket.
  - ask: Find the immediate settlement of the centre of the foundation.
    needs: [a]
    answer: s_c
    marks: 3
    mistakes:
      - name: length-for-width
        set: {s_c: s_c * L / B}
        credit: 0.5
        feedback: The influence factors go with the shorter side.
      - name: poisson-term-left-out
        set: {s_c: q * B * I_c / E}
        credit: 0.5
        feedback: Multiply by $1 - \nu^2$.
      - name: poisson-ratio-not-squared
        set: {s_c: q * B * (1 - nu) * I_c / E}
        credit: 0.5
        feedback: Poisson's ratio is squared in the factor $1 - \nu^2$.
      - name: influence-of-a-square
        set: {s_c: q * B * (1 - nu^2) * 1.122 / E}
        credit: 0.5
        feedback: That factor is for a square. Enter the table with this foundation's $L/B$.
      - name: influence-of-the-plate
        set: {s_c: q * B * (1 - nu^2) * 0.785 / E}
        credit: 0.5
        feedback: The factor 0.785 is for the rigid plate. The foundation takes its own from the table.
      - name: poisson-bracket-squared
        set: {s_c: q * B * (1 - nu)^2 * I_c / E}
        credit: 0.5
        feedback: Only Poisson's ratio is squared in $1 - \nu^2$, and not the whole bracket.
  - ask: By how much does the centre settle more than a corner?
    needs: [a]
    answer: s_d
    marks: 1

examples:
  # The slope is 0.017575 mm/kPa. At L/B = 1.75 the factors are 1.445 and 0.7225.
  - given: {D: 0.6, s: [1.20, 1.93, 2.60, 3.34, 4.01], B: 2, L: 3.5, q: 120}
    expect: {E: 20.1, s_c: 12.941, s_d: 6.4703}
