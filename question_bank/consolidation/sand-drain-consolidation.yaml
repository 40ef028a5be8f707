# Covers: sand drains: the radius of influence, the radial time factor, and radial and vertical drainage combined.
title: Consolidation with sand drains
topic: consolidation
minutes: 18

params:
  H:       {range: [6.0, 9.0], step: 0.5, unit: m}
  a:       {range: [3.0, 4.5], step: 0.1, unit: m}
  d:       {range: [300, 600], step: 50, unit: mm}
  pattern: {choices: [square, triangular]}
  base:    {choices: [sand, rock]}
  cv:      {range: [1.5, 4.0], step: 0.1, unit: m^2/yr}
  ratio:   {range: [1.5, 2.5], step: 0.1}
  t:       {range: [4, 12], step: 1, unit: month}
  S:       {range: [180, 320], step: 5, unit: mm}

steps:
  ch:  {expr: ratio * cv, unit: m^2/yr, round: 0.1}
  R:   {expr: 0.564 * a if pattern == "square" else 0.525 * a, unit: m, note: The circle with the same area as one drain's cell}
  n:   {expr: 2 * R / d, note: Ratio of the radii}
  F:   {expr: n^2 / (n^2 - 1) * ln(n) - (3 * n^2 - 1) / (4 * n^2), note: The spacing factor $F(n)$}
  Tr:  {expr: ch * t / (4 * R^2), note: Radial time factor}
  Ur:  {expr: 1 - exp(-(8 * Tr / F)), unit: '%', plausible: [0, 100], note: Radial drainage alone}
  Hdr: {expr: H / 2 if base == "sand" else H, unit: m, symbol: 'H_\mathrm{dr}', note: The longest vertical path to a draining face}
  Tv:  {expr: cv * t / Hdr^2, note: Vertical time factor}
  Uv:  {expr: consolidation_degree(Tv), unit: '%', reading: 0.5, plausible: [0, 100], note: From the table}
  U:   {expr: 1 - (1 - Ur) * (1 - Uv), unit: '%', note: The shares of excess pressure that remain are multiplied}
  St:  {expr: U * S, unit: mm}

require:
  - 0.35 < Ur < 0.85
  - 0.15 < Uv < 0.55

text: |
  A wide fill is placed quickly on a sand blanket over {{ H }} of soft clay, which rests on
  {% if base == "sand" %}free-draining{% else %}impermeable{% endif %} {{ base }}. Sand drains of diameter {{ d }} pass
  through the clay on a {{ pattern }} grid, at {{ a }} centres. The clay has $c_v = {{ cv }}$ for vertical flow and
  $c_h = {{ ch }}$ for horizontal flow, and its final consolidation settlement is {{ S }}.

  A drain has radius $r_w$. Its radius of influence $R$ is that of a circle with the same area as its cell of the
  grid. For radial drainage with no smear or well resistance,

  $$U_r = 1 - \exp\left(-\frac{8\,T_r}{F(n)}\right), \quad T_r = \frac{c_h t}{4R^2}, \quad F(n) = \frac{n^2}{n^2 - 1}\ln n - \frac{3n^2 - 1}{4n^2}, \quad n = \frac{R}{r_w}$$

  {% if asked(all) %}Parts (b) to (e) concern{% else %}Consider{% endif %} the time {{ t | number }} months after loading. Take a month as a twelfth of a year{% if asked(d, e) %}, and interpolate in the
  table of time factors{% endif %}.

figure:
  kind: sand-drains
  pattern: pattern
  diameter: d
  spacing: a
  thickness: H
  base: base
  base_label: '{% if base == "sand" %}Sand{% else %}Impermeable rock{% endif %}'

tables: [time-factor]

parts:
  - ask: Find the radius of influence of a drain.
    answer: R
    marks: 2
    mistakes:
      - name: other-grid
        set: {R: 0.525 * a if pattern == "square" else 0.564 * a}
        credit: 0.75
        feedback: $R$ is $0.564a$ on a square grid, and $0.525a$ on a triangular one.
      - name: diameter-for-radius
        set: {R: 2 * R}
        credit: 0.5
        feedback: That is the diameter of the zone of influence.
      - name: half-the-spacing
        set: {R: a / 2}
        credit: 0.25
        feedback: The radius is that of a circle with the area that one drain serves, which is more than half the spacing.
  - ask: Find the radial time factor $T_r$.
    answer: Tr
    marks: 2
    mistakes:
      - name: vertical-coefficient
        set: {Tr: cv * t / (4 * R^2)}
        credit: 0.5
        feedback: Water flows horizontally to the drains, so $c_h$ applies.
  - ask: Find the average degree of consolidation for radial drainage alone.
    answer: Ur
    marks: 3
    also_accept:
      - name: short-spacing-factor
        set: {F: ln(n) - 0.75}
        feedback: $F(n) = \ln n - 0.75$ is close to the full expression.
    mistakes:
      - name: drain-diameter-for-radius
        set: {n: R / d}
        credit: 0.5
        feedback: $n$ compares two radii, and the question gives the drain's diameter.
      - name: one-minus-left-out
        when: abs(Ur - 0.5) > 0.03
        set: {Ur: 1 - Ur}
        credit: 0.5
        feedback: That is $1 - U_r$, the share of the excess pressure that remains. Take it from 1.
  - ask: Find the average degree of consolidation for vertical drainage alone.
    answer: Uv
    marks: 3
    mistakes:
      - name: wrong-drainage-path
        set: {Hdr: H if base == "sand" else H / 2}
        credit: 0.5
        feedback: The drainage path is half of the thickness if both faces drain, and all of it if only one does.
      - name: time-factor-for-degree
        set: {Uv: Tv}
        credit: 0.5
        feedback: The time factor is not the degree of consolidation. Look up $U$ for it.
  - ask: Find the settlement, with both kinds of drainage acting together.
    answer: St
    marks: 3
    mistakes:
      - name: degrees-added
        set: {U: Ur + Uv}
        credit: 0.25
        feedback: The degrees do not add. Use $1 - U = (1 - U_r)(1 - U_v)$.
      - name: radial-only
        set: {U: Ur}
        credit: 0.25
        feedback: The clay drains vertically as well. Use $1 - U = (1 - U_r)(1 - U_v)$.

examples:
  - {name: drain-influence-radius, given: {a: 1, pattern: square}, expect: {R: 0.56419}}
  - {given: {a: 1, pattern: triangular}, expect: {R: 0.52504}}
  - given: {H: 8, a: 3, d: 400, pattern: square, base: rock, cv: 2, ch: 4, t: 6, S: 200}
    expect: {n: 8.46, F: 1.4191, Tr: 0.17465, Ur: 62.640, Uv: 14.105, U: 67.910, St: 135.82}
