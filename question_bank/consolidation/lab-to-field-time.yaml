# Covers: scaling a laboratory time to the field, cv from t90, the time to a given settlement and the settlement at a given time.
title: From a laboratory time to the rate of settlement in the field
topic: consolidation
minutes: 16

params:
  H_lab: {range: [19, 25], step: 1, unit: mm}
  t_lab: {range: [16, 60], step: 1, unit: min}
  H:     {range: [2.0, 5.0], step: 0.2, unit: m}
  S:     {range: [80, 260], step: 5, unit: mm}
  share: {range: [0.30, 0.85], step: 0.01}
  t2:    {choices: [0.5, 1.0, 1.5, 2.0, 3.0], unit: yr}

steps:
  S1:  {expr: share * S, unit: mm, round: 5}
  d:   {expr: H_lab / 2, unit: mm, note: The specimen drains through both faces}
  Hdr: {expr: H, unit: m, symbol: 'H_\mathrm{dr}', note: The layer drains through its top only}
  cv:  {expr: 0.848 * d^2 / t_lab, unit: m^2/yr, note: $T_v$ is 0.848 at 90% consolidation}
  t90: {expr: 0.848 * Hdr^2 / cv, unit: yr, note: 'This is the laboratory time, scaled by the square of the drainage path'}
  U1:  {expr: S1 / S, unit: '%', note: The degree of consolidation needed}
  Tv1: {expr: time_factor(U1), reading: 0.5%, symbol: 'T_{v1}', note: From the table}
  t1:  {expr: Tv1 * Hdr^2 / cv, unit: yr}
  Tv2: {expr: cv * t2 / Hdr^2, symbol: 'T_{v2}', note: Time factor at the given time}
  U2:  {expr: consolidation_degree(Tv2), unit: '%', reading: 0.5, note: From the table}
  S2:  {expr: U2 * S, unit: mm, note: Settlement so far}

require:
  - 0.2 < U2 < 0.8
  - (U1 - 0.6) * (U2 - 0.6) < 0
  - abs(U1 - U2) > 0.1

text: |
  An oedometer specimen {{ H_lab }} thick, between two porous stones, reached 90% consolidation in {{ t_lab }}. It came
  from a clay layer {{ H }} thick, which has sand above it and impermeable rock below. A wide load, placed quickly,
  gives the layer the same increment of stress as the specimen, and its final consolidation settlement will be {{ S }}.
  Take a year of 365 days, and interpolate in the table of time factors.

tables: [time-factor]

parts:
  - ask: Find the coefficient of consolidation.
    answer: cv
    marks: 2
    mistakes:
      - name: full-thickness
        set: {d: H_lab}
        credit: 0.5
        feedback: The specimen drains through both faces, so its path is half of its thickness.
      - name: degree-for-time-factor
        set: {cv: 0.9 * d^2 / t_lab}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.
  - ask: How long will the layer take to reach 90% consolidation?
    answer: t90
    marks: 3
    mistakes:
      - &two-way
        name: two-way-drainage
        set: {Hdr: H / 2}
        credit: 0.5
        feedback: No water leaves through the rock, so the drainage path is the whole thickness.
      - name: path-not-squared
        set: {t90: t_lab * Hdr / d}
        credit: 0.5
        feedback: The time goes with the square of the drainage path.
      - name: square-left-out
        set: {t90: '0.848 * Hdr * quantity(1, "m") / cv'}
        credit: 0.5
        feedback: The drainage path is squared in $T_v = c_v t/H_\mathrm{dr}^2$.
  - ask: How long will it take to settle by {{ S1 }}?
    answer: t1
    marks: 3
    also_accept:
      - name: approximate-formula
        when: U1 <= 0.6
        set: {Tv1: pi / 4 * U1^2}
        feedback: Up to 60%, $T_v = \pi U^2/4$ is close to the series.
      - name: scaled-from-ninety
        set: {t1: t90 * Tv1 / 0.848}
        feedback: In one layer, the time is in proportion to the time factor.
    mistakes:
      - *two-way
      - name: parabola-beyond-sixty
        when: U1 > 0.72
        set: {Tv1: pi / 4 * U1^2}
        credit: 0.5
        feedback: $T_v = \pi U^2/4$ holds only up to 60%.
      - name: time-in-proportion
        set: {t1: t90 * U1 / 0.9}
        credit: 0.25
        feedback: Consolidation slows as it goes on, so the time is not in proportion to the settlement.
      - name: degree-for-time-factor
        set: {Tv1: U1}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.
  - ask: Find its settlement {{ t2 }} after loading.
    answer: S2
    marks: 3
    mistakes:
      - *two-way
      - name: time-factor-for-degree
        set: {U2: Tv2}
        credit: 0.5
        feedback: The time factor is not the degree of consolidation. Look up $U$ for it.
      - name: parabola-beyond-sixty
        when: U2 > 0.73
        set: {U2: sqrt(4 * Tv2 / pi)}
        credit: 0.5
        feedback: Settlement grows with the square root of time only up to 60% consolidation.
    also_accept:
      - name: scaled-from-ninety
        set: {Tv2: 0.848 * t2 / t90}
        feedback: In one layer, the time factor is in proportion to the time.
  - ask: Suppose that the rock turned out to be fissured and free-draining. What would change?
    choices:
      - The times would fall to a quarter, and the final settlement would be the same.
      - The times would fall to a half, and the final settlement would be the same.
      - The times would fall to a quarter, and the final settlement would be halved.
      - The times would all stay as they are, and the final settlement would be doubled.
    answer: The times would fall to a quarter, and the final settlement would be the same.
    marks: 1
    solution: The drainage path is halved, and time goes with its square. The final settlement depends only on the change in effective stress.

examples:
  - name: lab-to-field-one-way
    given: {H_lab: 20, t_lab: 6360 s, H: 1.6}
    expect: {t90: 5.1629}
  - name: one-way-layer-rate
    given: {H: 3, cv: 0.025 cm^2/min, S: 80, S1: 25, t2: 1}
    expect: {t1: 191.75 day, S2: 34.488}
  - given: {H: 3, cv: 0.025 cm^2/min, U1: 80}
    expect: {Tv1: 0.56716, t1: 3.8847}
  - {name: time-factors, given: {U1: 60}, expect: {Tv1: 0.28640}}
  - {given: {U1: 50}, expect: {Tv1: 0.19673}}
  - {given: {U1: 90}, expect: {Tv1: 0.84809}}
  # 0.848 × (0.01 m)² in 30 min, with 525,600 min to the year.
  - {given: {H_lab: 20, t_lab: 30}, expect: {cv: 1.4857}}
