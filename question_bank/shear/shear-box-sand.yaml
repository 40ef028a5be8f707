# Covers: a direct shear test on sand: friction angle, Mohr's circle, principal stresses and planes; triaxial failure in sand.
title: Principal stresses in a shear box test on sand
topic: shear
minutes: 16

params:
  a:        {choices: [60, 75, 90], unit: mm}
  N:        {range: [300, 1200], step: 10, unit: N}
  phi_true: {range: [28, 38], step: 0.1, unit: deg}
  cell:     {range: [50, 350], step: 10, unit: kPa, symbol: '\sigma_\mathrm{cell}'}

steps:
  T:      {expr: N * tan(phi_true), unit: N, round: 1}
  sigma:  {expr: N / a^2, unit: kPa, note: Normal stress on the failure plane}
  tau:    {expr: T / a^2, unit: kPa, note: Shear stress on it}
  phi:    {expr: atan(tau / sigma), unit: deg, note: The envelope passes through the origin, plausible: [10, 55]}
  R:      {expr: tau / cos(phi), unit: kPa, note: The radius to the point of failure is at right angles to the envelope}
  centre: {expr: sigma + tau * tan(phi), unit: kPa, symbol: '\sigma_c', note: The centre of the circle}
  sigma1: {expr: centre + R, unit: kPa}
  sigma3: {expr: centre - R, unit: kPa}
  theta:
    expr: quantity(45, "deg") + phi / 2
    unit: deg
    note: The failure plane is horizontal, and makes this angle with the major principal plane
  N_phi:    {expr: (1 + sin(phi)) / (1 - sin(phi)), note: The ratio of the principal stresses at failure}
  deviator: {expr: cell * (N_phi - 1), unit: kPa, symbol: '\sigma_d'}

  # Only the other accepted methods use these.
  tan_theta: tan(theta)
  major: {expr: cell * tan_theta^2, unit: kPa}

require:
  - quantity(50, "kPa") < sigma < quantity(250, "kPa")

text: |
  A dry sand is tested in a shear box {{ a }} square under a normal load of {{ N }}. It fails at a shear load of {{ T }}.
  The sand has no cohesion. Neglect the change in area, and take the horizontal plane between the halves of the box as
  the failure plane, at which Mohr's circle touches the envelope.{% if asked(b) %} Find the numerical answers by calculation.{% endif %}

figure:
  kind: mohr-circles
  when: asked(b)
  circles: [{minor: sigma3, major: sigma1}]
  envelopes: [{angle: phi, label: 'Failure envelope, $\phi$ = {{ phi }}'}]
  points: [{normal: sigma, shear: tau}]
  pole: true

parts:
  - ask: Find the angle of friction of the sand.
    answer: phi
    marks: 2
    mistakes:
      - name: sine-for-tangent
        set: {phi: asin(tau / sigma)}
        credit: 0.5
        feedback: These are the stresses on the failure plane itself, so their ratio is $\tan\phi$.
  - ask: On the grid, draw the envelope and Mohr's circle at failure, and show the directions of the principal planes.
    rubric:
      - {point: The envelope runs from the origin through the measured stresses., marks: 1}
      - {point: 'The circle touches the envelope at that point, with its centre on the axis.', marks: 1}
      - {point: 'The principal planes are found from the pole, or from the angle $2\theta$ at the centre.', marks: 1}
  - ask: Find the major principal stress at failure.
    answer: sigma1
    marks: 2
    mistakes:
      - name: point-at-top-of-circle
        set: {sigma1: sigma + tau}
        credit: 0.25
        feedback: The failure point is where the circle touches the envelope, which is not the top of the circle.
      - name: centre-at-normal-stress
        set: {centre: sigma}
        credit: 0.5
        feedback: The radius to the failure point leans back from the centre, which lies $\tau\tan\phi$ beyond the normal stress.
      - name: normal-stress-as-major
        set: {sigma1: sigma}
        feedback: The horizontal plane carries shear stress, so it is not a principal plane.
  - ask: Find the minor principal stress at failure.
    answer: sigma3
    marks: 1
    mistakes:
      - name: point-at-top-of-circle
        set: {sigma3: sigma - tau}
        feedback: The failure point is where the circle touches the envelope, which is not the top of the circle.
    also_accept:
      - name: from-the-stress-ratio
        set: {sigma3: sigma1 / N_phi}
        feedback: The ratio of the principal stresses is $\tan^2(45° + \phi/2)$.
  - ask: Find the acute angle between the major principal plane and the horizontal.
    answer: theta
    marks: 1
    mistakes:
      - name: minor-plane
        set: {theta: 'quantity(45, "deg") - phi / 2'}
        feedback: That is the slope of the minor principal plane, which is also the direction of the major stress.
      - name: plane-of-greatest-shear
        set: {theta: 'quantity(45, "deg")'}
        feedback: The sand fails where $\tau/\sigma$ is greatest, which is not the plane of greatest shear stress.
  - ask: >-
      The same sand, at the same density, is tested dry in a triaxial cell at a cell pressure of {{ cell }}. Find the
      deviator stress at failure.
    answer: deviator
    marks: 2
    mistakes:
      - name: major-stress
        set: {deviator: cell * N_phi}
        credit: 0.5
        feedback: That is the major principal stress. The deviator stress is its excess over the cell pressure.
      - name: shear-strength-for-deviator
        set: {deviator: cell * tan(phi)}
        feedback: The cell pressure is not the normal stress on the failure plane, and the deviator stress is not the shear stress on it.
    also_accept:
      - name: major-less-cell
        set: {deviator: major - cell}
        feedback: The deviator stress is the major principal stress less the cell pressure.

examples:
  - name: direct-shear-principal-stresses
    given: {sigma: 65, tau: 45}
    expect: {phi: 34.695, theta: 62.348, sigma1: 150.89, sigma3: 41.422}
  # A 3-4-5 triangle: sin(phi) = 0.6, so the principal stresses are in the ratio 4 to 1.
  - given: {a: 60, N: 360, T: 270, cell: 100}
    expect: {sigma: 100, phi: 36.870, sigma1: 250, sigma3: 62.5, deviator: 300}
