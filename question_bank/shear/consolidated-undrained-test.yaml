# Covers: total and effective friction angles from a test with measured pore pressure; drained failure stress in clay.
title: Total and effective friction angles from a consolidated undrained test
topic: shear
minutes: 14

params:
  sigma3:   {range: [100, 350], step: 10, unit: kPa}
  phi_true: {range: [21, 32], step: 0.1, unit: deg}
  Af:       {range: [0.65, 1.05], step: 0.01}

steps:
  gain:     2 * sin(phi_true) / (1 - sin(phi_true))
  deviator: {expr: sigma3 * gain / (1 + Af * gain), unit: kPa, round: 1, symbol: '\sigma_d'}
  u:        {expr: Af * deviator, unit: kPa, round: 1, symbol: u_f}
  sigma1:   {expr: sigma3 + deviator, unit: kPa, note: Total major principal stress}
  phi_cu:
    expr: asin((sigma1 - sigma3) / (sigma1 + sigma3))
    unit: deg
    symbol: '\phi_{cu}'
    note: For a tangent from the origin, the sine is the radius over the distance to the centre
  eff3: {expr: sigma3 - u, unit: kPa, symbol: "\\sigma'_3", note: The pore pressure moves the circle to the left}
  eff1: {expr: sigma1 - u, unit: kPa, symbol: "\\sigma'_1"}
  phi_eff: {expr: asin((eff1 - eff3) / (eff1 + eff3)), unit: deg, symbol: "\\phi'", plausible: [5, 50]}
  N_phi:   {expr: (1 + sin(phi_eff)) / (1 - sin(phi_eff)), note: The effective envelope governs the drained test too}
  drained:
    expr: sigma3 * (N_phi - 1)
    unit: kPa
    symbol: '\sigma_{d,\mathrm{drained}}'
    note: With no pore pressure, the effective minor stress is the cell pressure

  # Only the other accepted methods use these.
  N_cu: sigma1 / sigma3
  root_cu: sqrt(N_cu)
  theta_cu: {expr: atan(root_cu), unit: deg}
  N_eff: eff1 / eff3
  root_eff: sqrt(N_eff)
  theta_eff: {expr: atan(root_eff), unit: deg}
  tan_eff: tan(quantity(45, "deg") + phi_eff / 2)
  major: {expr: sigma3 * tan_eff^2, unit: kPa}

text: |
  A specimen of saturated, normally consolidated clay is consolidated under a cell pressure of {{ sigma3 }}, with no back
  pressure, and is then sheared undrained at the same cell pressure. It fails at a deviator stress of {{ deviator }},
  when the pore pressure is {{ u }}. Both the total and the effective envelope pass through the origin.{% if asked(a) %} Find the
  numerical answers by calculation.{% endif %}

figure:
  kind: mohr-circles
  when: asked(a)
  circles:
    - {minor: sigma3, major: sigma1, label: Total}
    - {minor: eff3, major: eff1, label: Effective, dashed: true}
  envelopes:
    - {angle: phi_cu, label: 'Total stress, $\phi_{cu}$ = {{ phi_cu }}'}
    - {angle: phi_eff, label: 'Effective stress, $\phi''$ = {{ phi_eff }}', dashed: true}

parts:
  - ask: On the grid, draw Mohr's circles at failure in total and in effective stress, each with its envelope.
    rubric:
      - {point: The total circle starts at the cell pressure and has the deviator stress as its diameter., marks: 1}
      - {point: 'The effective circle has the same size, and lies to the left by the pore pressure.', marks: 1}
      - {point: Each envelope is a tangent from the origin., marks: 1}
  - ask: Calculate the angle of friction in total stress, $\phi_{cu}$.
    answer: phi_cu
    marks: 2
    mistakes:
      - name: deviator-for-major-stress
        when: abs(asin(abs(deviator - sigma3) / (deviator + sigma3)) - phi_cu) > 0.04 * phi_cu
        set: {phi_cu: asin(abs(deviator - sigma3) / (deviator + sigma3))}
        credit: 0.5
        feedback: The major principal stress is the cell pressure plus the deviator stress.
      - name: deviator-as-shear-stress
        set: {phi_cu: atan(deviator / sigma3)}
        feedback: The cell pressure is not the normal stress on the failure plane, and the deviator stress is not the shear stress on it.
    also_accept:
      - name: from-the-stress-ratio
        set: {phi_cu: '2 * (theta_cu - quantity(45, "deg"))'}
        feedback: The ratio of the principal stresses is $\tan^2(45° + \phi/2)$.
  - ask: Calculate the effective angle of friction, $\phi'$.
    answer: phi_eff
    marks: 3
    mistakes:
      - name: pore-pressure-added
        set: {eff3: sigma3 + u, eff1: sigma1 + u}
        credit: 0.5
        feedback: Effective stress is total stress less pore pressure.
      - name: only-minor-stress-reduced
        set: {eff1: sigma1}
        credit: 0.5
        feedback: Pore pressure acts in every direction, so take it off both principal stresses.
      - name: tangent-for-sine
        set: {phi_eff: atan((eff1 - eff3) / (eff1 + eff3))}
        credit: 0.5
        feedback: The radius over the distance to the centre is the sine of the angle, not its tangent.
      - name: deviator-for-major-stress
        when: deviator > u and abs(abs(deviator - sigma3) / (deviator + sigma3 - 2 * u) - sin(phi_eff)) > 0.04 * sin(phi_eff)
        set: {eff3: 'min(sigma3, deviator) - u', eff1: 'max(sigma3, deviator) - u'}
        credit: 0.5
        feedback: The major principal stress is the cell pressure plus the deviator stress.
    also_accept:
      - name: from-the-stress-ratio
        set: {phi_eff: '2 * (theta_eff - quantity(45, "deg"))'}
        feedback: The ratio of the principal stresses is $\tan^2(45° + \phi/2)$.
  - ask: >-
      An identical specimen is consolidated under the same cell pressure and then sheared fully drained. Calculate its
      deviator stress at failure.
    answer: drained
    marks: 2
    mistakes:
      - name: major-stress
        set: {drained: sigma3 * N_phi}
        credit: 0.5
        feedback: That is the major principal stress. The deviator stress is its excess over the cell pressure.
      - name: undrained-strength
        set: {drained: deviator}
        feedback: With drainage no pore pressure builds up, so this clay is stronger than it was undrained.
      - name: pore-pressure-added-to-deviator
        when: deviator + u < 0.96 * drained
        set: {drained: deviator + u}
        feedback: Pore pressure moves the circle and does not change its size, so find the drained circle from $\phi'$.
    also_accept:
      - name: major-less-cell
        set: {drained: major - sigma3}
        feedback: The deviator stress is the major principal stress less the cell pressure.

examples:
  - name: total-and-effective-phi
    given: {sigma3: 50, deviator: 50, u: 20}
    expect: {sigma1: 100, phi_cu: 19.471, phi_eff: 27.036}
  # The effective stresses at failure are 80 and 240, a ratio of 3.
  - given: {sigma3: 200, deviator: 160, u: 120}
    expect: {phi_eff: 30, drained: 400}
