# Covers: the negative pore pressure in a capillary zone, and the effective stress that it adds.
title: Effective stress in a capillary zone
topic: effective-stress
minutes: 4

params:
  dw:        {range: [1.8, 3.6], step: 0.1, unit: m}
  z:         {range: [0.4, 1.4], step: 0.1, unit: m}
  gamma_sat: {range: [18.2, 20.2], step: 0.1, unit: kN/m^3}
  gamma_w:   {value: 9.81, unit: kN/m^3}

steps:
  u:           {expr: -gamma_w * (dw - z), unit: kPa, note: Water above the water table is in tension}
  sigma:       {expr: gamma_sat * z, unit: kPa}
  sigma_prime: {expr: sigma - u, unit: kPa}

text: |
  The water table in a silt is {{ dw }} deep, and capillarity keeps the silt saturated right up to the ground surface. Its
  saturated unit weight is {{ gamma_sat }}, and $\gamma_w = {{ gamma_w }}$. The water is still.

parts:
  - ask: Find the pore pressure {{ z }} below the surface, relative to the atmosphere, with its sign.
    answer: u
    marks: 2
    mistakes:
      - name: suction-positive
        set: {u: -u}
        credit: 0.5
        feedback: Above the water table the pore pressure is negative.
      - name: no-suction
        set: {u: 0 * u}
        feedback: Water held above the water table is in tension, so its pressure is below zero.
      - name: suction-from-surface
        when: abs(dw - 2 * z) > quantity(0.05, "m")
        set: {u: -gamma_w * z}
        credit: 0.5
        feedback: The suction is set by the height above the water table, not by the depth below the ground.
  - ask: Find the vertical effective stress there.
    needs: [a]
    answer: sigma_prime
    marks: 2
    mistakes:
      - name: suction-left-out
        set: {sigma_prime: sigma}
        credit: 0.25
        feedback: That is the total stress. The suction pulls the grains together, and adds to it.

examples:
  # The effective stress is the suction at the surface, plus the submerged weight of 1 m of silt.
  - given: {dw: 3, z: 1, gamma_sat: 19}
    expect: {u: -19.62, sigma_prime: 38.62}
