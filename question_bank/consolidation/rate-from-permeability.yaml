# Covers: settlement and mv from an e-log p law, cv from the permeability, and the time to a given degree of consolidation.
title: Rate of settlement from the permeability
topic: consolidation
minutes: 14

params:
  H:       {range: [2.5, 7.0], step: 0.5, unit: m}
  e0:      {range: [0.85, 1.40], step: 0.01}
  Cc:      {range: [0.22, 0.42], step: 0.01}
  p0:      {range: [70, 150], step: 5, unit: kPa, symbol: "\\sigma'_0"}
  dp:      {range: [40, 100], step: 5, unit: kPa, symbol: '\Delta\sigma'}
  k:       {range: [1.0e-8, 6.0e-8], step: 0.5e-8, unit: cm/s}
  U:       {choices: [40, 50, 60, 70, 80, 90], unit: '%'}
  base:    {choices: [sand, rock]}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  stress_ratio: {expr: (p0 + dp) / p0, symbol: 'r', note: Final stress over initial stress}
  de:  {expr: Cc * log10(stress_ratio), symbol: '\Delta e', note: Fall in void ratio}
  S:   {expr: H * de / (1 + e0), unit: mm}
  mv:  {expr: S / (H * dp), unit: m^2/MN, note: Strain per unit stress}
  cv:  {expr: k / (mv * gamma_w), unit: m^2/yr, note: 'With $k$ in m/s and $m_v$ in m²/kN this is in m²/s, and a year is 31,536,000 s'}
  Hdr: {expr: H / 2 if base == "sand" else H, unit: m, symbol: 'H_\mathrm{dr}', note: The longest path to a draining face}
  Tv:  {expr: time_factor(U), note: From the table}
  t:   {expr: Tv * Hdr^2 / cv, unit: yr}

require:
  - 0.22 < Cc / e0 < 0.36
  - quantity(2e-4, "cm^2/s") < cv < quantity(1.4e-3, "cm^2/s")

text: |
  A layer of normally consolidated clay is {{ H }} thick. It has sand above it, and
  {% if base == "sand" %}more{% else %}impermeable{% endif %} {{ base }} below. Its void ratio follows the law

  $$e = {{ e0 }} - {{ Cc }}\,\log_{10}(\sigma'/\sigma'_0)$$

  where $\sigma'_0 = {{ p0 }}$ is the present effective stress at its middle.{% if asked(c, d) %} Its permeability is {{ k }}.{% endif %} A wide load,
  placed quickly, adds {{ dp }} at every depth. Treat the clay as one layer. Take $\gamma_w = {{ gamma_w }}$ and a year
  of 365 days{% if asked(d) %}, and use the table of time factors{% endif %}.

tables: [time-factor]

parts:
  - ask: Find the final consolidation settlement.
    answer: S
    marks: 3
    mistakes:
      - name: void-ratio-as-strain
        set: {S: H * de}
        credit: 0.5
        feedback: The strain is the change in void ratio divided by $1 + e_0$.
      - name: natural-logarithm
        set: {de: Cc * ln(stress_ratio)}
        credit: 0.5
        feedback: The compression index is the slope against the logarithm to base 10.
      - name: settlement-over-void-ratio
        set: {S: H * de / e0}
        credit: 0.5
        feedback: The thickness stands for the solids and the voids together, so divide by $1 + e_0$ and not by $e_0$.
  - ask: Find the coefficient of volume compressibility $m_v$ over this increment, based on the initial thickness.
    answer: mv
    marks: 2
    mistakes:
      - name: av-for-mv
        set: {mv: de / dp}
        credit: 0.5
        feedback: That is $a_v$. Divide it by $1 + e_0$.
      - name: final-stress-for-increment
        set: {mv: S / (H * (p0 + dp))}
        credit: 0.5
        feedback: Divide the strain by the increase in stress, not by the final stress.
  - ask: Find the coefficient of consolidation.
    answer: cv
    marks: 3
    mistakes:
      - name: centimetres-as-metres
        set: {cv: 100 * cv}
        credit: 0.75
        feedback: The permeability is in cm/s. Put it in m/s before using it with $m_v$ and $\gamma_w$.
      - name: unit-weight-of-water-left-out
        set: {cv: 'k / (mv * quantity(1, "kN/m^3"))'}
        credit: 0.5
        feedback: Divide by the unit weight of water as well, since $c_v = k/(m_v\gamma_w)$.
  - ask: Find the time taken for {{ U }} of the final settlement to occur.
    answer: t
    marks: 3
    also_accept:
      - name: approximate-formula
        when: U <= 0.6
        set: {Tv: pi / 4 * U^2}
        feedback: Up to 60%, $T_v = \pi U^2/4$ is close to the series.
    mistakes:
      - name: wrong-drainage-path
        set: {Hdr: H if base == "sand" else H / 2}
        credit: 0.5
        feedback: The drainage path is half of the thickness if both faces drain, and all of it if only one does.
      - name: path-not-squared
        set: {t: 'Tv * Hdr * quantity(1, "m") / cv'}
        credit: 0.5
        feedback: The time goes with the square of the drainage path.
      - name: degree-for-time-factor
        set: {Tv: U}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.

examples:
  - name: k-to-cv-to-time-a
    given: {H: 5, e0: 2.04, Cc: 0.27, p0: 125, dp: 62.5, k: 3.5e-8, base: rock, U: 90}
    expect: {de: 0.047545, S: 78.198, mv: 0.25023, cv: 0.0014258 cm^2/s, t: 1.4871e8 s}
  - given: {H: 5, cv: 0.0014258 cm^2/s, base: rock, U: 50}
    expect: {t: 3.4495e7 s}
  - name: mv-from-log-law
    given: {H: 2, e0: 1.02, p0: 100, dp: 70, Cc: 0.125}
    expect: {mv: 0.20372, S: 28.521}
