# Covers: plotting readings for the root-time construction, cv from t90, and the permeability from cv and mv.
title: Coefficient of consolidation by the root-time method
topic: consolidation
minutes: 20

params:
  times:    {value: [0, 0.25, 1, 2.25, 4, 9, 16, 25, 36, 49, 64], unit: min}
  t90_true: {choices: [14, 15.5, 17, 18.5, 20, 22, 24, 26, 28.5, 31, 34, 37, 40, 44], unit: min}
  seating:  {range: [0.04, 0.30], step: 0.01, unit: mm}
  primary:  {range: [0.55, 1.20], step: 0.01, unit: mm}
  H:        {range: [15.0, 25.4], step: 0.1, unit: mm}
  dp:       {choices: [40, 50, 80, 100, 160, 200], unit: kPa, symbol: '\Delta\sigma'}
  gamma_w:  {value: 9.81, unit: kN/m^3}

steps:
  # Taylor's second line cuts Terzaghi's curve at Tv = 0.8354, so this makes the construction give t90_true.
  readings:
    expr: seating * ceil(times / times[-1]) + primary * consolidation_degree(0.8354 * times / t90_true)
    unit: mm
    round: 0.001
  mv:  {expr: primary / (H * dp), unit: m^2/MN, round: 0.01}
  d0:  {expr: seating, unit: mm, reading: 0.02, note: 'The early straight line, produced back to zero time'}
  t90: {expr: t90_true, unit: min, reading: 12%, note: The square of the abscissa at which the second line cuts the curve}
  Hdr: {expr: H / 2, unit: mm, symbol: 'H_\mathrm{dr}', note: The specimen drains through both faces}
  cv:  {expr: 0.848 * Hdr^2 / t90, unit: m^2/yr, note: '$T_v$ is 0.848 at 90%, and a year is 525,600 min'}
  k:   {expr: cv * mv * gamma_w, unit: m/s, note: With $c_v$ in m²/s and $m_v$ in m²/kN}

text: |
  A clay specimen in an oedometer gave these readings of its compression $d$ under one load increment. It had an average
  thickness of {{ H }} and drained through both faces.{% if asked(e) %} For this increment, $m_v = {{ mv }}$.{% endif %}

  | $t$ ({{ times | unit }}) | {{ times | cells }} |
  |---|---|---|---|---|---|---|---|---|---|---|---|
  | $d$ ({{ readings | unit }}) | {{ readings | cells }} |

  Take $T_v = 0.848$ at 90% consolidation, $\gamma_w = {{ gamma_w }}$ and a year of 365 days.

figure: {kind: root-time, times: times, readings: readings, d0: d0, t90: t90, blank: true}

parts:
  - ask: Plot the readings on the grid, and make Taylor's root-time construction.
    rubric:
      - {point: 'The readings are plotted against the square root of time, and joined by a smooth curve.', marks: 1}
      - {point: A straight line through the early readings is produced back to zero time., marks: 1}
      - {point: 'A second line from the same intercept, with abscissae 1.15 times as great, cuts the curve.', marks: 1}
  - ask: Find the corrected zero $d_0$, the compression at which primary consolidation starts.
    needs: [a]
    answer: d0
    marks: 1
    tolerance: 0.02
    mistakes:
      - name: zero-not-corrected
        set: {d0: 0 * d0}
        feedback: The specimen compresses a little as soon as it is loaded, so primary consolidation does not start from zero.
  - ask: Find the time $t_{90}$ to 90% of primary consolidation.
    needs: [a]
    answer: t90
    marks: 3
    tolerance: 15%
    mistakes:
      - name: root-not-squared
        set: {t90: 'quantity(sqrt(number(t90, "min")), "min")'}
        credit: 0.5
        feedback: The axis gives the square root of the time. Square it.
  - ask: Find the coefficient of consolidation.
    needs: [a]
    answer: cv
    marks: 2
    tolerance: 16%
    mistakes:
      - name: full-thickness
        set: {Hdr: H}
        credit: 0.5
        feedback: With two draining faces, the drainage path is half of the thickness.
  - ask: Find the coefficient of permeability.
    needs: [a]
    answer: k
    marks: 2
    tolerance: 16%
    mistakes:
      - name: meganewtons-as-kilonewtons
        set: {k: 1000 * k}
        credit: 0.75
        feedback: $m_v$ is per meganewton and $\gamma_w$ is in kilonewtons. Divide by 1000.
      - name: years-and-meganewtons
        set: {k: 'quantity(number(cv, "m^2/yr") * number(mv * gamma_w, "kN/MN/m"), "m/s")'}
        credit: 0.5
        feedback: Put $c_v$ in m²/s, not m²/yr, and $m_v$ in m²/kN before you multiply.
      - name: minutes-and-meganewtons
        set: {k: 'quantity(number(cv, "mm^2/min") * number(mv * gamma_w, "kN/MN/m"), "m/s")'}
        credit: 0.5
        feedback: Put $c_v$ in m²/s, not mm²/min, and $m_v$ in m²/kN before you multiply.

examples:
  - given: {H: 18, t90: 25, mv: 0.5}
    expect: {cv: 1.4441, k: 2.2461e-10}
