# Covers: Jaky's coefficient, which applies to effective stress only.
title: Horizontal stress at rest below the water table
topic: earth-pressure
minutes: 5

params:
  z:         {range: [4.0, 14.0], step: 0.5, unit: m}
  phi:       {range: [29, 37], step: 1, unit: deg, symbol: "\\phi'"}
  gamma_sat: {range: [18.8, 21.0], step: 0.1, unit: kN/m^3}
  gamma_w:   {value: 9.81, unit: kN/m^3}

steps:
  K0: {expr: 1 - sin(phi), note: Jaky's formula}
  pv: {expr: (gamma_sat - gamma_w) * z, unit: kPa, symbol: "\\sigma'_v"}
  ph: {expr: K0 * pv, unit: kPa, symbol: "\\sigma'_h"}
  sh: {expr: ph + gamma_w * z, unit: kPa, symbol: '\sigma_h', note: Water presses equally in all directions}

text: |
  A deep, normally consolidated sand has $\phi' = {{ phi }}$ and a saturated unit weight of {{ gamma_sat }}. The ground is
  level, and the water table is at its surface. Take $\gamma_w = {{ gamma_w }}$, and use Jaky's formula for $K_0$.

parts:
  - ask: Find the horizontal effective stress at a depth of {{ z }}.
    answer: ph
    marks: 2
    mistakes:
      - name: saturated-unit-weight
        set: {pv: gamma_sat * z}
        credit: 0.5
        feedback: The coefficient applies to the effective stress.
      - name: wrong-state
        set: {K0: (1 - sin(phi)) / (1 + sin(phi))}
        credit: 0.5
        feedback: That is the active coefficient. At rest, $K_0 = 1 - \sin\phi'$.
      - name: sine-for-coefficient
        set: {K0: sin(phi)}
        credit: 0.5
        feedback: The coefficient at rest is $1 - \sin\phi'$.
  - ask: Find the total horizontal stress there.
    needs: [a]
    answer: sh
    marks: 2
    mistakes:
      - name: water-factored
        set: {sh: ph + K0 * gamma_w * z}
        credit: 0.5
        feedback: The pore pressure is added in full, with no coefficient.

examples:
  # K0 is 0.5, the vertical effective stress 101.9 kPa, and the pore pressure 98.1 kPa.
  - given: {z: 10, phi: 30, gamma_sat: 20}
    expect: {ph: 50.95, sh: 149.05}
