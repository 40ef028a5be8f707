# Covers: total stress, pore pressure and effective stress at one depth below a water table.
title: Effective stress at a point in clay under sand
topic: effective-stress
minutes: 4

params:
  H:         {range: [1.5, 5.0], step: 0.5, unit: m}
  z:         {range: [6.5, 14.0], step: 0.5, unit: m}
  gamma:     {range: [16.0, 18.0], step: 0.1, unit: kN/m^3}
  gamma_sat: {range: [18.4, 20.6], step: 0.1, unit: kN/m^3}
  gamma_w:   {value: 9.81, unit: kN/m^3}

steps:
  sigma:       {expr: gamma * H + gamma_sat * (z - H), unit: kPa}
  u:           {expr: gamma_w * (z - H), unit: kPa}
  sigma_prime: {expr: sigma - u, unit: kPa}

text: |
  Sand {{ H }} thick, of unit weight {{ gamma }}, lies on a deep clay whose saturated unit weight is {{ gamma_sat }}. The
  water table is at the top of the clay, and the water is still. Point A is {{ z }} below the ground surface. Take
  $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the total vertical stress at A.
    answer: sigma
    marks: 1
    mistakes:
      - name: depth-from-ground
        set: {sigma: gamma * H + gamma_sat * z}
        credit: 0.25
        feedback: The depth of A is given from the ground surface, so take off the sand to find the clay above it.
  - ask: Find the vertical effective stress at A.
    answer: sigma_prime
    marks: 2
    mistakes:
      - name: depth-from-ground
        set: {u: gamma_w * z}
        credit: 0.5
        feedback: The pore pressure comes from the depth below the water table.
      - name: pore-pressure-added
        set: {sigma_prime: sigma + u}
        credit: 0.5
        feedback: The effective stress is the total stress less the pore pressure.
      - name: water-table-depth-as-head
        set: {u: gamma_w * H}
        credit: 0.5
        feedback: The head of water is the depth of A below the water table, not the depth of the water table.

examples:
  # The effective stress is from the submerged unit weight, 9.69 kN/m3.
  - given: {H: 3, z: 9, gamma: 17, gamma_sat: 19.5}
    expect: {sigma: 168, sigma_prime: 109.14}
