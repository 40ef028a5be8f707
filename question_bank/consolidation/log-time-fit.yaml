# Covers: the log-time construction, cv from t50, and secondary compression.
title: Coefficient of consolidation by the log-time method
topic: consolidation
minutes: 18

params:
  times:    {value: [0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 1440], unit: min}
  t50_true: {choices: [2.2, 2.6, 3.0, 3.5, 4.1, 4.8, 5.6, 6.5, 7.6, 8.9, 10.4, 12.0, 14.0, 16.0], unit: min}
  seating:  {range: [0.05, 0.40], step: 0.01, unit: mm}
  primary:  {range: [0.60, 1.50], step: 0.01, unit: mm}
  creep:    {range: [0.07, 0.17], step: 0.005}
  H0:       {range: [15.0, 25.4], step: 0.1, unit: mm}

steps:
  T: 0.19673 * times / t50_true
  # The steepest tangent to Terzaghi's curve reaches 100% at Tv = 1.101, so the tail is made to pass through that point.
  readings:
    expr: seating + primary * (consolidation_degree(T) + creep / 4 * log10(1 + (T / 1.101)^4))
    unit: mm
    round: 0.001
  d0:   {expr: seating, unit: mm, reading: 0.02, note: 'The fall $a$ from an early time $t$ to $4t$, set off above the reading at $t$'}
  d100: {expr: seating + primary, unit: mm, reading: 0.03, note: Where the steepest tangent meets the straight tail}
  t50:  {expr: t50_true, unit: min, reading: 12%, note: 'Where the curve is midway between $d_0$ and $d_{100}$'}
  d50:  {expr: (d0 + d100) / 2, unit: mm}
  Hdr:  {expr: (H0 - d50) / 2, unit: mm, symbol: 'H_\mathrm{dr}', note: Half of the thickness at 50% consolidation}
  cv:   {expr: 0.197 * Hdr^2 / t50, unit: m^2/yr, note: '$T_v$ is 0.197 at 50%, and a year is 525,600 min'}
  tail: {expr: creep * primary, unit: mm, reading: 0.012, symbol: '\Delta d', note: The compression over one log cycle of the tail}
  Ca:   {expr: tail / (H0 - d100), unit: '%', symbol: 'C_{\alpha\epsilon}', note: Strain per log cycle of time}

require:
  - primary > 0.036 * H0
  - creep * primary > quantity(0.065, "mm")
  - readings[-1] < quantity(2, "mm")  # A longer axis could not be read as closely.

text: |
  The figure shows the compression of a clay specimen under one load increment in an oedometer, measured from the moment
  of loading. The specimen was {{ H0 }} thick at that moment, and drains through both faces. Make Casagrande's log-time
  construction on the figure. Take $T_v = 0.197$ at 50% consolidation, and a year of 365 days.

figure: {kind: log-time, times: times, readings: readings, d0: d0, d100: d100, t50: t50}

parts:
  - ask: Find the corrected zero $d_0$, the compression at which primary consolidation starts.
    answer: d0
    marks: 2
    tolerance: 0.03
    mistakes:
      - name: zero-not-corrected
        set: {d0: 0 * d0}
        feedback: The specimen compresses a little as soon as it is loaded, so primary consolidation does not start from zero.
  - ask: Find the compression $d_{100}$ at the end of primary consolidation.
    answer: d100
    marks: 2
    tolerance: 0.04
    mistakes:
      - name: last-reading
        set: {d100: 'readings[-1]'}
        feedback: The last reading includes secondary compression. Find where the steepest tangent meets the tail.
  - ask: Find the time $t_{50}$ to 50% of primary consolidation.
    answer: t50
    marks: 2
    tolerance: 15%
    also_accept:
      - name: read-at-own-midpoint
        set: {t50: 'quantity(1, "min") * 10^interp(d50, readings, log10(number(times, "min")))'}
        feedback: The time is read from the curve, midway between $d_0$ and $d_{100}$.
  - ask: Find the coefficient of consolidation, using the thickness of the specimen at $t_{50}$.
    answer: cv
    marks: 3
    tolerance: 16%
    mistakes:
      - name: full-thickness
        set: {Hdr: 2 * Hdr}
        credit: 0.5
        feedback: With two draining faces, the drainage path is half of the thickness.
      - name: time-factor-for-ninety
        set: {cv: 0.848 * Hdr^2 / t50}
        credit: 0.5
        feedback: 0.848 is the time factor at 90% consolidation. With $t_{50}$, use 0.197.
  - ask: Find the secondary compression per log cycle of time, as a percentage of the thickness at the end of primary consolidation.
    answer: Ca
    marks: 2
    tolerance: 18%
    mistakes:
      - name: over-the-compression
        set: {Ca: tail / d100}
        credit: 0.5
        feedback: A strain compares the compression with the thickness of the specimen, not with $d_{100}$.

examples:
  - given: {H0: 18.7, d0: 0.2, d100: 1.2, t50: 5, tail: 0.1}
    expect: {Hdr: 9, cv: 1.6774, Ca: 0.57143}
