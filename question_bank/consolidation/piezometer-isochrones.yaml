# Covers: the local degree of consolidation from a piezometer, and the use of isochrones.
title: Progress of consolidation from a piezometer
topic: consolidation
minutes: 15

params:
  H:       {range: [4.0, 8.8], step: 0.4, unit: m}
  u0:      {range: [40, 150], step: 5, unit: kPa}
  Tv_true: {range: [0.19, 0.46], step: 0.01}
  Z_true:  {choices: [0.5, 1.0, 1.5]}
  cv_true: {range: [0.8, 4.4], step: 0.1, unit: m^2/yr}
  S:       {range: [80, 400], step: 5, unit: mm}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  z:   {expr: Z_true * H / 2, unit: m, round: 0.1}
  t:   {expr: Tv_true * (H / 2)^2 / cv_true, unit: day, round: 10}
  h:   {expr: 'u0 * (1 - local_consolidation_degree(Z_true, Tv_true)) / gamma_w', unit: m, round: 0.01}
  u:   {expr: gamma_w * h, unit: kPa, note: Only the rise above the water table is excess pressure}
  Uz:  {expr: 1 - u / u0, unit: '%', plausible: [0, 100], note: At first the water carried the whole of the load}
  Hdr: {expr: H / 2, unit: m, symbol: 'H_\mathrm{dr}', note: The clay drains through both faces}
  Z:   {expr: z / Hdr, note: Depth ratio of the tip}
  Tv:  {expr: 'local_time_factor(Z, Uz)', reading: 0.015, note: 'The isochrone through this $U_z$, at $Z = {{ Z }}$'}
  cv:  {expr: Tv * Hdr^2 / t, unit: m^2/yr}
  U:   {expr: consolidation_degree(Tv), unit: '%', reading: 0.5, note: 'The average for the layer, from the table'}
  St:  {expr: U * S, unit: mm, note: 'Settlement follows the average degree, not the local one'}

text: |
  A clay layer {{ H }} thick lies between two beds of sand. A wide fill, placed quickly, adds {{ u0 }}, and will in the
  end compress the clay by {{ S }}. A standpipe piezometer has its tip {{ z }} below the top of the clay. Before filling,
  its water stood level with the water table, which does not move. When the fill has been in place for
  {{ t | number }} days, the water in the standpipe is {{ h }} above the water table.

  In the chart, $z$ is the depth below the top of the clay and $H_\mathrm{dr}$ is the drainage path. Interpolate between
  its curves{% if asked(e) %}, and in the table of time factors{% endif %}. Take $\gamma_w = {{ gamma_w }}${% if asked(d) %} and a year of 365 days{% endif %}.

figure:
  kind: isochrones
  time_factors: [0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8]
  marks: [{Z: Z, Tv: Tv}]

tables: [time-factor]

parts:
  - ask: Find the excess pore pressure at the tip at this time.
    answer: u
    marks: 1
    mistakes:
      - name: hydrostatic-head-in-excess
        set: {u: gamma_w * (h + z)}
        feedback: The water below the level of the water table was there before the fill, so only the rise above it is excess.
  - ask: Find the degree of consolidation at the tip, as a percentage.
    answer: Uz
    marks: 2
    mistakes:
      - name: share-remaining
        when: abs(Uz - 0.5) > 0.02
        set: {Uz: u / u0}
        credit: 0.25
        feedback: That is the share of the excess pressure that remains. Consolidation is the share that has gone.
  - ask: Read the time factor at this time from the chart.
    answer: Tv
    marks: 2
    mistakes:
      - name: local-as-average
        when: abs(time_factor(Uz) / Tv - 1) > 0.11
        set: {Tv: time_factor(Uz)}
        credit: 0.25
        feedback: The table is for the average over the layer. A piezometer gives the degree at one depth, which needs the chart.
      - name: depth-over-whole-thickness
        set: {Z: z / H}
        credit: 0.5
        feedback: The depth ratio in the chart is over the drainage path, which is half of the thickness.
  - ask: Find the coefficient of consolidation.
    answer: cv
    marks: 2
    mistakes:
      - name: full-thickness
        set: {cv: Tv * H^2 / t}
        credit: 0.5
        feedback: With two draining faces, the drainage path is half of the thickness.
  - ask: Find the settlement at this time.
    answer: St
    marks: 3
    mistakes:
      - name: local-degree-used
        when: Z_true == 1
        set: {St: Uz * S}
        credit: 0.5
        feedback: Settlement follows the average degree of consolidation. The middle of the layer lags behind it.
      - name: time-factor-for-degree
        set: {U: Tv}
        credit: 0.5
        feedback: The time factor is not the degree of consolidation. Look up $U$ for it.

examples:
  - name: isochrone-mid-layer
    given: {u0: 100, u: 77.231, H: 8, z: 4, S: 200, t: 365}
    expect: {Tv: 0.2, U: 50.409, cv: 3.2, St: 100.82}
  - given: {u0: 100, h: 5.6389, H: 8, z: 2}
    expect: {u: 55.318, Uz: 44.682, Tv: 0.2}
