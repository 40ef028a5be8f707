# Covers: the time to a degree of consolidation, and how it depends on the drainage path.
title: Time for a clay layer to consolidate
topic: consolidation
minutes: 4

params:
  H:  {range: [3.0, 9.0], step: 0.2, unit: m}
  cv: {range: [0.8, 4.4], step: 0.1, unit: m^2/yr}
  U:  {choices: [50, 60, 70, 80, 90], unit: '%'}

steps:
  Tv: {expr: time_factor(U), round: 0.001}
  d:  {expr: H / 2, unit: m, note: The clay drains at both faces}
  t:  {expr: Tv * d^2 / cv, unit: yr}
  t1: {expr: 4 * t, unit: yr, note: 'The path is twice as long, and the time goes with its square'}

text: |
  A layer of clay, {{ H }} thick with $c_v = {{ cv }}$, lies between two free-draining sands. A wide fill is placed
  quickly on the ground. The time factor for an average degree of consolidation of {{ U }} is {{ Tv }}.

parts:
  - ask: How long does the clay take to reach that degree of consolidation?
    answer: t
    marks: 3
    mistakes:
      - name: full-thickness
        set: {d: H}
        credit: 0.5
        feedback: With sand above and below, the drainage path is half the thickness.
      - name: degree-for-time-factor
        set: {Tv: U}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.
      - name: path-not-squared
        set: {t: 'Tv * d * quantity(1, "m") / cv'}
        credit: 0.5
        feedback: The time goes with the square of the drainage path.
      - name: degree-and-unsquared-path
        when: abs(U * quantity(1, "m") / (Tv * d) - 1) > 0.04
        set: {t: 'U * d * quantity(1, "m") / cv'}
        credit: 0.25
        feedback: Use the time factor, not the degree of consolidation, and square the drainage path.
  - ask: How long would it take if the clay lay on impervious rock?
    needs: [a]
    answer: t1
    marks: 1
    mistakes:
      - name: path-not-squared
        set: {t1: 2 * t}
        credit: 0.25
        feedback: The time goes with the square of the drainage path.

examples:
  # The drainage paths are 3 m and 6 m.
  - given: {H: 6, cv: 2, U: 90}
    expect: {Tv: 0.848, t: 3.816, t1: 15.264}
