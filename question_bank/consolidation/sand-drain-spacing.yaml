# Covers: designing the spacing of sand drains to reach a degree of consolidation by a deadline.
title: Spacing of sand drains to meet a deadline
topic: consolidation
minutes: 20

params:
  H:       {range: [6.0, 9.0], step: 0.5, unit: m}
  d:       {range: [0.30, 0.60], step: 0.05, unit: m}
  pattern: {choices: [square, triangular]}
  cv:      {range: [1.5, 3.6], step: 0.1, unit: m^2/yr}
  ratio:   {range: [1.5, 2.5], step: 0.1}
  t:       {range: [6, 15], step: 1, unit: month}
  U:       {choices: [80, 85, 90], unit: '%'}
  ns:      {value: [5, 6, 7, 8, 9, 10, 11, 12, 13, 14], symbol: n}

steps:
  ch:  {expr: ratio * cv, unit: m^2/yr, round: 0.1}
  Ks:  {expr: ns^4 / (ns^2 - 1) * ln(ns) - (3 * ns^2 - 1) / 4, round: 0.1, symbol: 'n^2F(n)'}
  Hdr: {expr: H / 2, unit: m, symbol: 'H_\mathrm{dr}', note: The clay drains to the blanket and to the sand below}
  Tv0: {expr: time_factor(U), symbol: 'T_{v0}', note: From the table}
  t0:  {expr: Tv0 * Hdr^2 / cv, unit: yr, note: Time without drains}
  Tv:  {expr: cv * t / Hdr^2, note: Vertical time factor at the deadline}
  Uv:  {expr: consolidation_degree(Tv), unit: '%', reading: 0.5, plausible: [0, 100], note: From the table}
  Ur:  {expr: 1 - (1 - U) / (1 - Uv), unit: '%', plausible: [0, 100], note: From $1 - U = (1 - U_r)(1 - U_v)$}
  K:
    expr: 8 * ch * t / (d^2 * ln(1 / (1 - Ur)))
    note: Since $2R = nd$, the radial equation gives the value $K$ that $n^2F(n)$ must have
  n:   {expr: 'interp(K, Ks, ns)', note: Interpolating in the question's table}
  R:   {expr: n * d / 2, unit: m, note: Radius of influence}
  a:   {expr: R / 0.564 if pattern == "square" else R / 0.525, unit: m, note: The grid whose cell has the same area as this circle}

require:
  - 0.25 < Uv < 0.55
  - 45 < K < 300
  - quantity(2.8, "m") < a < quantity(4.6, "m")

text: |
  A wide embankment is to be built quickly on a sand blanket over {{ H }} of soft clay, which rests on free-draining
  sand. The clay has $c_v = {{ cv }}$ for vertical flow and $c_h = {{ ch }}$ for horizontal flow. It must reach an average
  degree of consolidation of {{ U }} within {{ t | number }} months of loading, so sand drains of diameter {{ d }} will be installed
  on a {{ pattern }} grid.

  A drain has radius $r_w$. Its radius of influence $R$ is that of a circle with the same area as its cell of the
  grid. For radial drainage with no smear or well resistance,

  $$U_r = 1 - \exp\left(-\frac{8\,T_r}{F(n)}\right), \quad T_r = \frac{c_h t}{4R^2}, \quad n = \frac{R}{r_w}$$

  Interpolate in the table below, and in the table of time factors. Take a month as a twelfth of a year.

  | $n$ | {{ ns | cells }} |
  |---|---|---|---|---|---|---|---|---|---|---|
  | $n^2F(n)$ | {{ Ks | cells }} |

figure: {kind: sand-drains, pattern: pattern, diameter: d, thickness: H, base: sand, base_label: Sand}

tables: [time-factor]

parts:
  - ask: How long would the clay take to reach {{ U }} consolidation without drains?
    answer: t0
    marks: 2
    mistakes:
      - &one-way
        name: one-way-drainage
        set: {Hdr: H}
        credit: 0.5
        feedback: There is sand on both sides of the clay, so the drainage path is half of its thickness.
      - name: degree-for-time-factor
        set: {Tv0: U}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.
  - ask: Find the average degree of consolidation that vertical drainage alone gives by the deadline.
    answer: Uv
    marks: 2
    mistakes:
      - *one-way
      - name: time-factor-for-degree
        set: {Uv: Tv}
        credit: 0.5
        feedback: The time factor is not the degree of consolidation. Look up $U$ for it.
  - ask: Find the average degree of radial consolidation $U_r$ that the drains must give by then, acting together with the vertical drainage.
    needs: [b]
    answer: Ur
    marks: 2
    mistakes:
      - name: degrees-subtracted
        set: {Ur: U - Uv}
        credit: 0.25
        feedback: The degrees do not add. Use $1 - U = (1 - U_r)(1 - U_v)$.
      - name: one-minus-left-out
        when: abs(Ur - 0.5) > 0.03
        set: {Ur: 1 - Ur}
        credit: 0.5
        feedback: That is $1 - U_r$, the share of the excess pressure that remains. Take it from 1.
  - ask: Find the greatest value of $n$ that achieves this. Do not round it to a whole number.
    needs: [c]
    answer: n
    marks: 4
    mistakes:
      - name: vertical-coefficient
        when: K * cv / ch > Ks[0]
        set: {K: K * cv / ch}
        credit: 0.5
        feedback: Water flows horizontally to the drains, so $c_h$ applies.
      - name: common-logarithm
        when: K * ln(10) < Ks[-1]
        set: {K: K * ln(10)}
        credit: 0.5
        feedback: An exponential is undone by the natural logarithm, not by that to base 10.
  - ask: Find the greatest spacing of the drains, from centre to centre.
    answer: a
    marks: 2
    mistakes:
      - name: other-grid
        set: {a: R / 0.525 if pattern == "square" else R / 0.564}
        credit: 0.75
        feedback: $R$ is $0.564a$ on a square grid, and $0.525a$ on a triangular one.
      - name: drain-diameter-for-radius
        set: {R: n * d}
        credit: 0.5
        feedback: $n$ compares two radii, and the question gives the drain's diameter.
      - name: half-the-spacing
        set: {a: 2 * R}
        credit: 0.25
        feedback: The radius is that of a circle with the area that one drain serves, which is more than half the spacing.

examples:
  # Solved by bisection on the full expression for F(n), with ch chosen to make n a whole number.
  - given: {H: 10, d: 0.4, pattern: triangular, cv: 2, ch: 4.6150, t: 9, U: 90}
    expect: {t0: 10.601, Uv: 27.640, Ur: 86.180, n: 8, a: 3.0476}
