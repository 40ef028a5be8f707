# Covers: av and mv from two test points, settlement by mv, cv from t50, settlement at a given time and k, in US units.
title: From one oedometer increment to a clay layer, in US units
topic: consolidation
minutes: 18

params:
  p1:      {choices: [0.50, 0.75, 1.00, 1.25, 1.50], unit: tsf, symbol: "\\sigma'_1"}
  e1:      {range: [0.820, 1.150], step: 0.001}
  Cc_true: {range: [0.18, 0.34], step: 0.005}
  H:       {range: [10.0, 22.0], step: 0.5, unit: ft}
  H_lab:   {range: [0.75, 0.98], step: 0.01, unit: in}
  t50:     {range: [4.0, 14.0], step: 0.5, unit: min}
  t:       {range: [90, 540], step: 30, unit: day}
  gamma_w: {value: 62.4, unit: pcf}

steps:
  p2:  {expr: 2 * p1, unit: tsf, round: 0.01, symbol: "\\sigma'_2"}
  e2:  {expr: e1 - Cc_true * log10(2), round: 0.001}
  av:  {expr: (e1 - e2) / (p2 - p1), unit: ft^2/ton, note: Coefficient of compressibility}
  mv:  {expr: av / (1 + e1), unit: ft^2/ton, note: Strain per unit stress}
  S:   {expr: mv * H * (p2 - p1), unit: in, note: The layer takes the same increment as the specimen}
  d:   {expr: H_lab / 2, unit: in, note: The specimen drains through both faces}
  cv:  {expr: 0.197 * d^2 / t50, unit: ft^2/day, note: $T_v$ is 0.197 at 50% consolidation}
  Hdr: {expr: H / 2, unit: ft, symbol: 'H_\mathrm{dr}', note: The layer also drains through both faces}
  Tv:  {expr: cv * t / Hdr^2, note: Time factor in the field}
  U:   {expr: consolidation_degree(Tv), unit: '%', reading: 0.5, note: From the table}
  St:  {expr: U * S, unit: in, note: Settlement so far}
  k:   {expr: cv * mv * gamma_w, unit: ft/day, note: 'From the definition of $c_v$, with 2000 lb to the ton'}

require:
  - 0.2 < Cc_true / e1 < 0.35
  - 0.25 < U < 0.75

text: |
  In an oedometer test, the void ratio of a clay fell from {{ e1 }} to {{ e2 }} when the stress was raised from {{ p1 }}
  to {{ p2 }}. During this increment the specimen had an average thickness of {{ H_lab }}, drained through both faces,
  and reached 50% consolidation in {{ t50 }}.

  In the field the clay is {{ H }} thick and lies between two beds of sand. A wide load, placed quickly, raises its
  average effective stress over the same range. Take $\gamma_w = {{ gamma_w }}$ and 1 ton = 2000 lb{% if asked(c, d, e) %}, and interpolate in
  the table of time factors{% endif %}.

tables: [time-factor]

parts:
  - ask: Find the coefficient of volume compressibility $m_v$, based on the void ratio at the start of the increment.
    answer: mv
    marks: 2
    mistakes:
      - name: av-for-mv
        set: {mv: av}
        credit: 0.5
        feedback: That is $a_v$. Divide it by $1 + e$ to make it a strain per unit stress.
      - name: final-stress-for-increment
        set: {av: (e1 - e2) / p2}
        credit: 0.5
        feedback: Divide the fall in void ratio by the increase in stress, not by the final stress.
  - ask: Find the final consolidation settlement of the layer.
    answer: S
    marks: 2
    mistakes:
      - name: half-thickness
        set: {S: S / 2}
        credit: 0.5
        feedback: The whole layer compresses. The drainage path only sets the rate.
      - name: final-stress-for-increment
        set: {S: mv * H * p2}
        credit: 0.5
        feedback: Multiply $m_v$ by the increase in stress, not by the final stress.
  - ask: Find the coefficient of consolidation.
    answer: cv
    marks: 3
    mistakes:
      - name: full-thickness
        set: {d: H_lab}
        credit: 0.5
        feedback: With two draining faces, the drainage path is half of the thickness.
      - name: degree-for-time-factor
        set: {cv: 0.5 * d^2 / t50}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.
      - name: time-factor-for-ninety
        set: {cv: 0.848 * d^2 / t50}
        credit: 0.5
        feedback: 0.848 is the time factor at 90% consolidation. With $t_{50}$, use 0.197.
  - ask: Find the settlement {{ t | number }} days after loading.
    answer: St
    marks: 3
    mistakes:
      - name: one-way-drainage
        set: {Hdr: H}
        credit: 0.5
        feedback: There is sand on both sides of the clay, so the drainage path is half of its thickness.
      - name: time-factor-for-degree
        set: {U: Tv}
        credit: 0.5
        feedback: The time factor is not the degree of consolidation. Look up $U$ for it.
  - ask: Find the coefficient of permeability of the clay.
    answer: k
    marks: 2
    mistakes:
      - name: tons-and-pounds
        set: {k: 2000 * k}
        credit: 0.75
        feedback: $m_v$ is per ton and $\gamma_w$ is in pounds. Divide by 2000.

examples:
  - name: av-mv-settlement-us
    given: {p1: 2, e1: 0.929, p2: 4, e2: 0.878, H: 16.5}
    expect: {av: 0.025500, mv: 0.013219, S: 5.2348}
  # The case takes Tv = 0.19673 at 50%. The time is scaled by 0.197 / 0.19673, to suit the tabulated value.
  - name: cv-settlement-and-k-us
    given: {H_lab: 0.95, t50: 10.0137, H: 16.5, t: 0.25 yr, S: 5.23, mv: 0.013219}
    expect: {cv: 5.1374e-7 ft^2/s, St: 1.4396, k: 2.1188e-10 ft/s}
