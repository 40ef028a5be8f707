# Covers: normally consolidated settlement under a wide load, Cc from the liquid limit, and the rate of settlement.
title: Amount and rate of settlement under a wide fill
topic: consolidation
minutes: 18

params:
  h_fill:     {range: [2.2, 4.8], step: 0.2, unit: m}
  gamma_fill: {range: [18.0, 20.5], step: 0.5, unit: kN/m^3}
  z1:         {range: [1.0, 2.5], step: 0.5, unit: m}
  z2:         {range: [1.5, 4.0], step: 0.5, unit: m}
  H:          {range: [2.6, 5.0], step: 0.2, unit: m}
  gamma1:     {range: [16.8, 18.4], step: 0.1, unit: kN/m^3}
  gamma2:     {range: [19.0, 20.2], step: 0.1, unit: kN/m^3}
  w:          {range: [32, 46], step: 1, unit: '%'}
  above:      {range: [2, 8], step: 1, unit: '%'}
  Gs:         {range: [2.68, 2.76], step: 0.01}
  cv:         {range: [0.8, 4.0], step: 0.1, unit: m^2/yr}
  U1:         {choices: [50, 70, 75, 80, 85, 90], unit: '%'}
  t2:         {range: [60, 360], step: 30, unit: day}
  base:       {choices: [gravel, rock]}
  gamma_w:    {value: 9.81, unit: kN/m^3}

steps:
  LL:      {expr: w + above, unit: '%', round: 1}
  e0:      {expr: w * Gs, note: The clay is saturated}
  gamma_c: {expr: (Gs + e0) / (1 + e0) * gamma_w, unit: kN/m^3, symbol: '\gamma_\mathrm{clay}', note: Saturated unit weight}
  p0:
    expr: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * (H / 2)
    unit: kPa
    symbol: "\\sigma'_0"
    note: Effective overburden at the middle of the clay
  Cc:  {expr: '0.009 * (number(LL, "%") - 10)', note: The correlation for undisturbed clay}
  dp:  {expr: gamma_fill * h_fill, unit: kPa, symbol: '\Delta\sigma', note: A wide load does not spread}
  S:   {expr: Cc * H / (1 + e0) * log10((p0 + dp) / p0), unit: mm, note: The whole increase lies on the virgin line}
  Hdr: {expr: H / 2 if base == "gravel" else H, unit: m, symbol: 'H_\mathrm{dr}', note: The longest path to a draining face}
  Tv1: {expr: time_factor(U1), symbol: 'T_{v1}', note: From the table}
  t1:  {expr: Tv1 * Hdr^2 / cv, unit: yr}
  Tv2: {expr: cv * t2 / Hdr^2, symbol: 'T_{v2}', note: Time factor at the given time}
  U2:  {expr: consolidation_degree(Tv2), unit: '%', reading: 0.5, note: From the table}
  S2:  {expr: U2 * S, unit: mm, note: Settlement so far}

  # Only the other accepted methods use these.
  pf: {expr: p0 + dp, unit: kPa}
  stress_ratio: pf / p0

require:
  - 0.2 < U2 < 0.8
  - abs(U2 - U1) > 0.05
  - S < quantity(320, "mm")

text: |
  A site is raised by {{ h_fill }} of fill of unit weight {{ gamma_fill }}, placed quickly over a wide area. The sand
  beneath has a unit weight of {{ gamma1 }} for {{ z1 }} down to the water table, and of {{ gamma2 }} for a further
  {{ z2 }}. Next comes {{ H }} of saturated, normally consolidated clay, which rests on
  {% if base == "gravel" %}free-draining{% else %}impermeable{% endif %} {{ base }}. The clay has a water content of
  {{ w }}, a liquid limit of {{ LL }}, $G_s = {{ Gs }}$ and $c_v = {{ cv }}$.

  Treat the clay as one layer. Take $C_c = 0.009\,(\mathrm{LL} - 10)$, $\gamma_w = {{ gamma_w }}$ and a year of 365 days{% if asked(d, e) %},
  and interpolate in the table of time factors{% endif %}.

figure:
  kind: profile
  water_table: z1
  surcharge: 'Fill, {{ h_fill }} at {{ gamma_fill }}'
  layers:
    - {thickness: z1, material: sand, label: 'Sand, $\gamma$ = {{ gamma1 }}'}
    - {thickness: z2, material: sand, label: 'Sand, $\gamma_\mathrm{sat}$ = {{ gamma2 }}'}
    - {thickness: H, material: clay, label: 'Clay, $w$ = {{ w }}, LL = {{ LL }}'}
  base: base
  base_label: '{% if base == "gravel" %}Gravel{% else %}Impermeable rock{% endif %}'

tables: [time-factor]

parts:
  - ask: Find the initial void ratio of the clay.
    answer: e0
    marks: 1
    mistakes:
      - name: liquid-limit-for-water-content
        set: {e0: LL * Gs}
        credit: 0.25
        feedback: In $e = w G_s$, use the water content that the clay has, not its liquid limit.
  - ask: Find the effective vertical stress at the middle of the clay before the fill is placed.
    answer: p0
    marks: 3
    mistakes:
      - name: total-stress
        set: {p0: gamma1 * z1 + gamma2 * z2 + gamma_c * (H / 2)}
        credit: 0.5
        feedback: That is the total stress. Below the water table, take off the pore pressure.
      - name: top-of-layer
        set: {p0: gamma1 * z1 + (gamma2 - gamma_w) * z2}
        credit: 0.5
        feedback: That is the stress at the top of the clay. Add half of the layer.
      - name: base-of-layer
        set: {p0: gamma1 * z1 + (gamma2 - gamma_w) * z2 + (gamma_c - gamma_w) * H}
        credit: 0.5
        feedback: That takes the stress at the base of the clay. Its middle lies under only half of the layer.
      - name: clay-taken-as-dry
        set: {gamma_c: Gs / (1 + e0) * gamma_w}
        credit: 0.5
        feedback: The clay is saturated, so its unit weight is $(G_s + e_0)\gamma_w/(1 + e_0)$.
  - ask: Find the final consolidation settlement.
    answer: S
    marks: 4
    mistakes:
      - name: natural-logarithm
        set: {S: Cc * H / (1 + e0) * ln((p0 + dp) / p0)}
        credit: 0.5
        feedback: The compression index is the slope against the logarithm to base 10.
      - name: increase-under-the-logarithm
        when: abs(dp / p0 - 1) > 0.1
        set: {S: Cc * H / (1 + e0) * log10((p0 + dp) / dp)}
        credit: 0.5
        feedback: The ratio is the final stress over the initial stress, not over the increase.
      - name: half-thickness
        set: {S: S / 2}
        credit: 0.5
        feedback: The whole layer compresses. The drainage path only sets the rate.
      - name: increase-for-final-stress
        when: dp > 0.7 * p0 and abs(dp / p0 - 1) > 0.02
        set: {S: Cc * H / (1 + e0) * abs(log10(dp / p0))}
        credit: 0.5
        feedback: The final stress is the overburden and the increase together.
      - name: void-ratio-as-strain
        set: {S: S * (1 + e0)}
        credit: 0.5
        feedback: The strain is the change in void ratio divided by $1 + e_0$.
    also_accept:
      - name: final-stress-first
        set: {S: Cc * H / (1 + e0) * log10(stress_ratio)}
        feedback: The final stress may be worked out first.
  - ask: Find the time needed to reach an average degree of consolidation of {{ U1 }}.
    answer: t1
    marks: 3
    mistakes:
      - &wrong-path
        name: wrong-drainage-path
        set: {Hdr: H if base == "gravel" else H / 2}
        credit: 0.5
        feedback: The drainage path is half of the thickness if both faces drain, and all of it if only one does.
      - name: degree-for-time-factor
        set: {Tv1: U1}
        credit: 0.5
        feedback: The degree of consolidation is not the time factor. Look up $T_v$ for it.
      - name: path-not-squared
        set: {t1: 'Tv1 * Hdr * quantity(1, "m") / cv'}
        credit: 0.5
        feedback: The drainage path is squared in $T_v = c_v t/H_\mathrm{dr}^2$.
      - name: parabola-beyond-sixty
        when: U1 > 0.72
        set: {Tv1: pi / 4 * U1^2}
        credit: 0.5
        feedback: $T_v = \pi U^2/4$ holds only up to about 60%, so use the table beyond that.
  - ask: Find the settlement {{ t2 | number }} days after the fill is placed.
    answer: S2
    marks: 3
    mistakes:
      - *wrong-path
      - name: path-not-squared
        set: {Tv2: 'cv * t2 / (Hdr * quantity(1, "m"))'}
        credit: 0.5
        feedback: The drainage path is squared in $T_v = c_v t/H_\mathrm{dr}^2$.
      - name: time-factor-for-degree
        set: {U2: Tv2}
        credit: 0.5
        feedback: The time factor is not the degree of consolidation. Look up $U$ for it.
      - name: steady-rate
        when: abs(U1 * t2 / t1 / U2 - 1) > 0.06
        set: {S2: U1 * S * t2 / t1}
        feedback: Settlement slows down. It is the time factor that grows in proportion to the time.

examples:
  - name: wide-load-nc
    given: {z1: 2, gamma1: 14, z2: 4, gamma2: 18, H: 3.5, gamma_c: 19, e0: 0.8, LL: 40, h_fill: 5, gamma_fill: 20}
    expect: {p0: 76.843, S: 190.04}
  - name: half-settlement-time-a
    given: {H: 2, base: gravel, cv: 2e-4 cm^2/s, U1: 50}
    expect: {t1: 113.85 day}
  - given: {z1: 2, gamma1: 17, z2: 2, gamma2: 20, H: 4, w: 40, LL: 50, Gs: 2.7, h_fill: 3, gamma_fill: 20, base: gravel, cv: 2, U1: 90, t2: 182.5}
    expect: {e0: 1.08, p0: 70.416, S: 185.30, t1: 1.6962, S2: 104.18}
