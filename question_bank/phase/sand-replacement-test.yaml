# Covers: field density by sand replacement, with the calibration of the sand and the cone.
title: Field density by sand replacement
topic: phase
minutes: 12

params:
  V_can:    {choices: [1000, 1180], unit: cm^3}
  M_cone:   {range: [380, 480], step: 5, unit: g}
  M_before: {range: [6500, 7800], step: 50, unit: g}
  w:        {range: [8.0, 17.0], step: 0.5, unit: '%'}
  Gs:       {range: [2.65, 2.72], step: 0.01}
  rho_w:    {value: 1.00, unit: g/cm^3}
  pouring:  {range: [1.38, 1.56], step: 0.01, unit: g/cm^3}
  V_true:   {range: [950, 1400], step: 10, unit: cm^3}
  e_true:   {range: [0.48, 0.80], step: 0.01}

steps:
  M_can:    {expr: pouring * V_can, unit: g, round: 5}
  M_after:  {expr: M_before - M_cone - pouring * V_true, unit: g, round: 5}
  M_soil:   {expr: V_true * Gs * rho_w * (1 + w) / (1 + e_true), unit: g, round: 5}
  rho_sand: {expr: M_can / V_can, unit: g/cm^3, note: Density of the poured sand}
  M_hole:   {expr: M_before - M_after - M_cone, unit: g, note: 'Sand that left the cylinder, less that in the cone'}
  V:        {expr: M_hole / rho_sand, unit: cm^3, note: Volume of the hole}
  rho:      {expr: M_soil / V, unit: g/cm^3, note: Bulk density, plausible: [1, 3]}
  rho_d:    {expr: rho / (1 + w), unit: g/cm^3, note: Dry density, plausible: [0.9, 2.6]}
  e:        {expr: Gs * rho_w / rho_d - 1, note: Void ratio}

require:
  - w * Gs / e < 0.88

text: |
  The density of a fill of gravelly sand is measured by sand replacement. A small hole is dug, and all the soil from
  it is weighed. Sand then runs from a cylinder until it fills the hole and the cone above it. Take $G_s = {{ Gs }}$ for
  the soil, and $\rho_w = {{ rho_w }}$.

  | Measurement | Value |
  |:--|--:|
  | Volume of the calibrating can | {{ V_can }} |
  | Sand that just fills the can | {{ M_can }} |
  | Sand that fills the cone alone | {{ M_cone }} |
  | Cylinder and sand before pouring | {{ M_before }} |
  | Cylinder and sand after pouring | {{ M_after }} |
  | Moist soil from the hole | {{ M_soil }} |
  | Water content of that soil | {{ w }} |

figure:
  kind: sand-replacement

parts:
  - ask: Find the volume of the hole.
    answer: V
    marks: 3
    mistakes:
      - name: cone-forgotten
        set: {M_hole: M_before - M_after}
        credit: 0.5
        feedback: Some of the sand that left the cylinder is in the cone, not in the hole.
      - name: multiplied-by-sand-density
        set: {V: M_hole * rho_sand / rho_w^2}
        credit: 0.5
        feedback: A volume is a mass divided by a density.
  - {ask: Find the bulk density of the fill., answer: rho, marks: 1}
  - ask: Find {% if asked(b) %}its{% else %}the fill's{% endif %} dry density.
    answer: rho_d
    marks: 2
    mistakes:
      - name: multiplied-by-one-plus-w
        set: {rho_d: rho * (1 + w)}
        credit: 0.25
        feedback: The dry density is less than the bulk density. Divide by $1 + w$.
  - ask: Find {% if asked(b) %}its{% else %}the fill's{% endif %} void ratio.
    answer: e
    marks: 2
    mistakes:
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
      - name: bulk-density-used
        set: {e: Gs * rho_w / rho - 1}
        credit: 0.5
        feedback: The void ratio follows from the dry density, not the bulk density.
  - ask: Why is this method used here, and not a core cutter?
    choices:
      - A cutter cannot take an intact core of stony, cohesionless soil.
      - A cutter can be used only in soil that is fully saturated.
      - Sand replacement gives the dry density without a water content.
      - Sand replacement measures the volume of the solids directly.
    answer: A cutter cannot take an intact core of stony, cohesionless soil.
    solution: Stones obstruct the cutting edge, and soil without cohesion falls out of the tube.

examples:
  - given: {V_can: 1000, M_can: 1450, M_cone: 430, M_before: 7000, M_after: 4900, M_soil: 2250, w: 12, Gs: 2.68}
    expect: {V: 1151.7, rho: 1.9536, rho_d: 1.7443, e: 0.53645}
