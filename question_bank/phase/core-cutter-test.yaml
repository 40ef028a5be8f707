# Covers: field density by core cutter, water content by oven drying, and a phase diagram to fill in.
title: Core-cutter test and its phase diagram
topic: phase
minutes: 15

params:
  D:        {value: 100, unit: mm}
  H:        {choices: [115, 120, 125, 130], unit: mm}
  M_cutter: {range: [940, 1180], step: 5, unit: g}
  m_tin:    {range: [16.0, 24.0], step: 0.1, unit: g}
  m_dry:    {range: [58.0, 84.0], step: 0.1, unit: g}
  Gs:       {range: [2.62, 2.80], step: 0.01}
  rho_w:    {value: 1.00, unit: g/cm^3}
  e_true:   {range: [0.50, 1.10], step: 0.01}
  S_true:   {range: [45, 85], step: 1, unit: '%'}

steps:
  m_wet:  {expr: m_dry + (m_dry - m_tin) * S_true * e_true / Gs, unit: g, round: 0.1}
  M_full: {expr: M_cutter + (Gs + S_true * e_true) / (1 + e_true) * rho_w * pi * D^2 * H / 4, unit: g, round: 5}
  V:      {expr: pi * D^2 * H / 4, unit: cm^3, note: Volume of the cutter}
  M:      {expr: M_full - M_cutter, unit: g, note: Mass of the moist soil}
  rho:    {expr: M / V, unit: g/cm^3, note: Bulk density, plausible: [1, 3.5]}
  w:      {expr: (m_wet - m_dry) / (m_dry - m_tin), unit: '%', note: 'Water lost in the oven, over the dry soil'}
  rho_d:  {expr: rho / (1 + w), unit: g/cm^3, note: Dry density}
  e:      {expr: Gs * rho_w / rho_d - 1, note: Void ratio, plausible: [0.1, 3]}
  S:      {expr: w * Gs / e, unit: '%', note: From $S e = w G_s$, plausible: [0, 100]}
  M_s:    {expr: rho_d * V, unit: g, round: 1}
  M_w:    {expr: M - M_s, unit: g, round: 1}
  V_s:    {expr: M_s / (Gs * rho_w), unit: cm^3, round: 1}
  V_w:    {expr: M_w / rho_w, unit: cm^3, round: 1}
  V_all:  {expr: V, unit: cm^3, round: 1}
  V_a:    {expr: V_all - V_s - V_w, unit: cm^3, round: 1}

require:
  - w > 0.14

text: |
  A core cutter of internal diameter {{ D }} and height {{ H }} is driven into a clayey fill, dug out and trimmed flush at
  both ends. Some of the soil is then dried in an oven to constant mass. Take $G_s = {{ Gs }}$ and $\rho_w = {{ rho_w }}$.

  | Weighing | Mass |
  |:--|--:|
  | Empty cutter | {{ M_cutter }} |
  | Cutter and soil | {{ M_full }} |
  | Empty tin | {{ m_tin }} |
  | Tin and moist soil | {{ m_wet }} |
  | Tin and dry soil | {{ m_dry }} |

figure:
  kind: phase-diagram
  when: asked(e)
  volumes: {title: Volume, air: '{{ V_a }}', water: '{{ V_w }}', solids: '{{ V_s }}', total: '{{ V_all }}'}
  masses: {title: Mass, air: '0', water: '{{ M_w }}', solids: '{{ M_s }}', total: '{{ M }}'}

parts:
  - ask: Find the bulk density of the fill.
    answer: rho
    marks: 2
    mistakes:
      - name: cutter-included
        set: {M: M_full}
        credit: 0.5
        feedback: Take off the mass of the cutter first.
  - ask: Find {% if asked(a) %}its{% else %}the fill's{% endif %} water content.
    answer: w
    marks: 2
    mistakes:
      - name: over-moist-mass
        set: {w: (m_wet - m_dry) / (m_wet - m_tin)}
        credit: 0.25
        feedback: Water content is measured against the dry soil, not the moist soil.
      - name: tin-included
        set: {w: (m_wet - m_dry) / m_dry}
        credit: 0.5
        feedback: The tin is not soil. Take its mass off the dry weighing.
  - ask: Find {% if asked(a) %}its{% else %}the fill's{% endif %} void ratio.
    answer: e
    marks: 3
    mistakes:
      - name: bulk-density-used
        set: {rho_d: rho}
        credit: 0.5
        feedback: The void ratio follows from the dry density, $\rho / (1 + w)$.
      - name: one-plus-e
        set: {e: Gs * rho_w / rho_d}
        credit: 0.5
        feedback: That is $1 + e$.
      - name: porosity-given
        set: {e: 1 - rho_d / (Gs * rho_w)}
        credit: 0.5
        feedback: That is the porosity. The void ratio compares the voids with the solids.
      - name: taken-as-saturated
        set: {e: w * Gs}
        credit: 0.25
        feedback: $e = w G_s$ holds only for a saturated soil.
      - name: one-minus-w
        when: w > 0.16
        set: {rho_d: rho * (1 - w)}
        credit: 0.25
        feedback: Water content is a share of the dry mass, so divide the bulk density by $1 + w$.
  - ask: Find {% if asked(a) %}its{% else %}the fill's{% endif %} degree of saturation.
    answer: S
    marks: 2
    mistakes:
      - name: porosity-for-void-ratio
        set: {S: w * Gs * (1 + e) / e}
        credit: 0.5
        feedback: The relation $S e = w G_s$ takes the void ratio, not the porosity.
      - name: saturation-assumed
        set: {S: 1}
        feedback: Nothing says that the fill is saturated. If $w G_s / e$ comes to over 100%, look for an earlier error.
      - name: e-and-gs-swapped
        set: {S: w * e / Gs}
        credit: 0.25
        feedback: The relation is $S e = w G_s$, so multiply by $G_s$ and divide by $e$.
  - ask: Fill in the phase diagram for all the soil in the cutter, with volumes in cm³ and masses in grams.
    rubric:
      - {point: 'The solids have a mass of $M / (1 + w)$, the water has the rest, and the air has none.', marks: 1}
      - {point: The volumes of solids and water are $M_s / (G_s \rho_w)$ and $M_w / \rho_w$., marks: 1}
      - {point: The air fills the rest of the cutter's volume., marks: 1}

examples:
  - given: {H: 130, M_cutter: 1000, M_full: 2950, m_tin: 20, m_wet: 77.5, m_dry: 70, Gs: 2.70}
    expect: {V: 1021.0, rho: 1.9099, w: 15, rho_d: 1.6607, e: 0.62577, S: 64.72}
