# Covers: forecasting settlement and time from one observation, on both sides of 60% consolidation.
title: Forecasting settlement from one observation
topic: consolidation
minutes: 14

params:
  S:      {range: [150, 310], step: 5, unit: mm}
  early:  {range: [0.24, 0.40], step: 0.01}
  t1:     {choices: [1.0, 1.5, 2.0, 2.5, 3.0], unit: yr}
  t2:     {range: [3, 20], step: 1, unit: yr}
  late:   {range: [0.68, 0.90], step: 0.01}
  H:      {range: [5.0, 9.0], step: 0.5, unit: m}

steps:
  S1:  {expr: early * S, unit: mm, round: 1}
  S3:  {expr: late * S, unit: mm, round: 5}
  U1:  {expr: S1 / S, unit: '%', plausible: [0, 100], note: The share of the final settlement that has occurred}
  Tv1: {expr: time_factor(U1), reading: 0.5%, symbol: 'T_{v1}', note: From the table}
  Hdr: {expr: H, unit: m, symbol: 'H_\mathrm{dr}', note: The clay drains through its top only}
  cv:  {expr: Tv1 * Hdr^2 / t1, unit: m^2/yr, note: From the observation}
  Tv2: {expr: cv * t2 / Hdr^2, symbol: 'T_{v2}', note: The time factor is in proportion to the time}
  U2:  {expr: consolidation_degree(Tv2), unit: '%', reading: 0.5, note: From the table}
  S2:  {expr: U2 * S, unit: mm}
  U3:  {expr: S3 / S, unit: '%', note: The degree of consolidation needed}
  Tv3: {expr: time_factor(U3), reading: 0.5%, symbol: 'T_{v3}', note: From the table}
  t3:  {expr: Tv3 * Hdr^2 / cv, unit: yr}

require:
  - t2 >= 2 * t1
  - U2 < 0.88
  - abs(U2 - U3) > 0.08
  - quantity(0.63, "m^2/yr") < cv < quantity(4.4, "m^2/yr")

text: |
  A warehouse stands over {{ H }} of clay, which has sand above it and impermeable rock below. The final consolidation
  settlement is expected to be {{ S }}. A survey {{ t1 }} after loading finds that {{ S1 }} has occurred. Assume that the
  load was applied at once and that Terzaghi's theory holds. Measure all times and settlements from the moment of
  loading{% if asked(b, c, d) %}, and interpolate in the table of time factors{% endif %}.

tables: [time-factor]

parts:
  - ask: Find the average degree of consolidation at the time of the survey.
    answer: U1
    marks: 1
  - ask: Find the coefficient of consolidation that the survey implies.
    answer: cv
    marks: 3
    mistakes:
      - name: two-way-drainage
        set: {Hdr: H / 2}
        credit: 0.5
        feedback: No water leaves through the rock, so the drainage path is the whole thickness.
      - name: path-not-squared
        set: {cv: 'Tv1 * Hdr * quantity(1, "m") / t1'}
        credit: 0.5
        feedback: The drainage path is squared in $T_v = c_v t/H_\mathrm{dr}^2$.
      - name: degree-for-time-factor
        set: {Tv1: U1}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.
  - ask: Forecast the settlement {{ t2 }} after loading.
    answer: S2
    marks: 3
    mistakes:
      - name: steady-rate
        set: {S2: S1 * t2 / t1}
        feedback: Settlement slows down. It is the time factor that grows in proportion to the time.
      - name: parabola-beyond-sixty
        when: U2 > 0.75
        set: {U2: sqrt(4 * Tv2 / pi)}
        credit: 0.5
        feedback: Settlement grows with the square root of time only up to 60% consolidation.
      - name: time-factor-for-degree
        set: {U2: Tv2}
        credit: 0.5
        feedback: The time factor is not the degree of consolidation. Look up $U$ for it.
      - name: settlement-since-the-survey
        set: {S2: S2 - S1}
        credit: 0.75
        feedback: That is the settlement since the survey. The question counts from the loading.
  - ask: How long after loading will the settlement reach {{ S3 }}?
    answer: t3
    marks: 3
    mistakes:
      - name: parabola-beyond-sixty
        when: U3 > 0.73
        set: {Tv3: pi / 4 * U3^2}
        credit: 0.5
        feedback: $T_v = \pi U^2/4$ holds only up to 60%.
      - name: time-from-the-survey
        when: t1 > 0.08 * t3
        set: {t3: t3 - t1}
        credit: 0.75
        feedback: That is the time from the survey. The question counts from the loading.
      - name: time-in-proportion
        set: {t3: t1 * S3 / S1}
        credit: 0.25
        feedback: Consolidation slows as it goes on, so the time is not in proportion to the settlement.
      - name: degree-for-time-factor
        when: U3 < 0.89
        set: {Tv3: U3}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.

examples:
  - name: time-from-observed-settlement
    given: {S: 308, S1: 108, t1: 2, S3: 220, H: 8}
    expect: {Tv1: 0.096569, t3: 8.7527}
  - name: forecast-across-sixty-percent
    given: {S: 300, S1: 80, t1: 4, t2: 25, S3: 210, H: 8}
    expect: {S2: 197.22, t3: 28.852}
  # cv = (pi / 4) (80 / 300)² × (8 m)² / 4 yr.
  - given: {S: 300, S1: 80, t1: 4, t2: 9, H: 8}
    expect: {S2: 120.00, cv: 0.89361}
