# Covers: phi from the angle of the failure plane; the area correction in a drained triaxial test; stresses on the plane, and c.
title: Strength parameters from one drained test and its failure plane
topic: shear
minutes: 16

params:
  D:      {choices: [38, 50], unit: mm, symbol: D_0}
  sigma3: {range: [50, 200], step: 10, unit: kPa, symbol: "\\sigma'_3"}
  theta:  {range: [55, 61], step: 0.5, unit: deg}
  c_true: {range: [20, 45], step: 1, unit: kPa}
  axial:  {range: [7, 12], step: 0.1, unit: '%'}
  shrink: {range: [2.5, 4.0], step: 0.1, unit: '%'}

steps:
  L:   {expr: 2 * D, unit: mm, round: 1, symbol: L_0}
  dL:  {expr: axial * L, unit: mm, round: 0.1, symbol: '\Delta L'}
  dV:  {expr: shrink * pi * D^2 / 4 * L, unit: cm^3, round: 0.1, symbol: '\Delta V'}
  P:
    expr: (sigma3 * (tan(theta)^2 - 1) + 2 * c_true * tan(theta)) * pi * D^2 / 4 * (1 - shrink) / (1 - axial)
    unit: N
    round: 1
  phi:
    expr: 2 * (theta - quantity(45, "deg"))
    unit: deg
    symbol: "\\phi'"
    plausible: [5, 50]
    note: The failure plane lies at $45° + \phi'/2$ to the major principal plane, which is horizontal
  V0:       {expr: pi * D^2 / 4 * L, unit: cm^3, note: Volume at the start of shearing}
  A:        {expr: (V0 - dV) / (L - dL), unit: mm^2, note: Volume at failure over length at failure}
  deviator: {expr: P / A, unit: kPa, symbol: '\sigma_d'}
  sigma_n:
    expr: sigma3 + deviator / 2 * (1 + cos(2 * theta))
    unit: kPa
    symbol: "\\sigma'_n"
    note: From Mohr's circle, whose radius is half the deviator stress
  tau_f: {expr: deviator / 2 * sin(2 * theta), unit: kPa}
  c:     {expr: tau_f - sigma_n * tan(phi), unit: kPa, symbol: "c'", note: These stresses lie on the envelope}

text: |
  A specimen of lightly cemented silty clay is sheared in a drained triaxial test at a cell pressure of {{ sigma3 }},
  with no back pressure. At the start of shearing it is {{ D }} in diameter and {{ L }} long. It fails when the extra
  axial load from the ram is {{ P }}. By then it has shortened by {{ dL }}, and its volume has decreased by
  {{ dV }}. The failure plane makes an angle of {{ theta }} with the horizontal. Assume that the specimen stays a
  cylinder up to failure, and that the Mohr–Coulomb theory holds.

parts:
  - ask: Find the effective angle of friction.
    answer: phi
    marks: 2
    mistakes:
      - name: half-angle
        set: {phi: 'theta - quantity(45, "deg")'}
        credit: 0.5
        feedback: The plane lies at $45° + \phi'/2$, so that is only half of the angle of friction.
  - ask: Find the deviator stress at failure, allowing for the changes of length and of volume.
    answer: deviator
    marks: 3
    mistakes:
      - name: area-not-corrected
        set: {A: V0 / L}
        credit: 0.5
        feedback: Divide the load by the area at failure, not by the area at the start.
      - name: volume-change-left-out
        set: {A: V0 / (L - dL)}
        credit: 0.5
        feedback: A drained specimen changes in volume, so its area is $(V_0 - \Delta V)/(L_0 - \Delta L)$.
      - name: volume-decrease-added
        set: {A: (V0 + dV) / (L - dL)}
        credit: 0.5
        feedback: The specimen has lost volume, so take $\Delta V$ from $V_0$.
  - ask: Find the normal stress on the failure plane at failure.
    answer: sigma_n
    marks: 2
    mistakes:
      - name: angle-from-vertical
        set: {sigma_n: sigma3 + deviator / 2 * (1 - cos(2 * theta))}
        credit: 0.5
        feedback: The angle is measured from the major principal plane, which is horizontal, so $\cos 2\theta$ is negative.
      - name: deviator-for-major-stress
        set: {sigma_n: sigma3 + (deviator - sigma3) / 2 * (1 + cos(2 * theta))}
        credit: 0.5
        feedback: The major principal stress is the cell pressure plus the deviator stress.
      - name: centre-of-circle-given
        set: {sigma_n: sigma3 + deviator / 2}
        credit: 0.25
        feedback: That is the centre of the circle, which is the normal stress on a plane at 45°.
  - ask: Find the size of the shear stress on that plane at failure.
    needs: [c]
    answer: tau_f
    marks: 1
    mistakes:
      - name: greatest-shear-stress
        set: {tau_f: deviator / 2}
        feedback: That is the greatest shear stress, which acts at 45° and not on the failure plane.
      - name: deviator-for-major-stress
        set: {tau_f: (deviator - sigma3) / 2 * sin(2 * theta)}
        credit: 0.25
        feedback: The deviator stress is already $\sigma_1 - \sigma_3$, so do not take the cell pressure from it.
  - ask: Find the effective cohesion.
    answer: c
    marks: 2

examples:
  # The area is (196 350 - 6000) / 90 mm2. The cohesion is from sigma1 = 3 sigma3 + 2 c sqrt(3).
  - given: {D: 50, L: 100, dL: 10, dV: 6, P: 634.5, sigma3: 100, theta: 60}
    expect: {phi: 30, A: 2115.0, deviator: 300.0, sigma_n: 175.0, tau_f: 129.90, c: 28.868}
