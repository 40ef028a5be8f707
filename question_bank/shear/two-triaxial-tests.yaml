# Covers: c and phi from two triaxial tests, with Mohr's circles; the failure stress of a clay at another cell pressure.
title: Cohesion and friction from two triaxial tests
topic: shear
minutes: 16

params:
  cell_a:   {range: [50, 100], step: 10, unit: kPa, symbol: '\sigma_{3A}'}
  cell_b:   {range: [240, 350], step: 10, unit: kPa, symbol: '\sigma_{3B}'}
  cell_c:   {range: [130, 200], step: 10, unit: kPa, symbol: '\sigma_{3C}'}
  c_true:   {range: [20, 60], step: 1, unit: kPa}
  phi_true: {range: [14, 28], step: 0.1, unit: deg}

steps:
  root:    tan(quantity(45, "deg") + phi_true / 2)
  dev_a:   {expr: cell_a * (root^2 - 1) + 2 * c_true * root, unit: kPa, round: 1, symbol: '\sigma_{dA}'}
  dev_b:   {expr: cell_b * (root^2 - 1) + 2 * c_true * root, unit: kPa, round: 1, symbol: '\sigma_{dB}'}
  major_a: {expr: cell_a + dev_a, unit: kPa, symbol: '\sigma_{1A}', note: Major principal stresses at failure}
  major_b: {expr: cell_b + dev_b, unit: kPa, symbol: '\sigma_{1B}'}
  N_phi:
    expr: (major_b - major_a) / (cell_b - cell_a)
    note: Write $\sigma_1 = \sigma_3 N_\phi + 2c\sqrt{N_\phi}$ for each test, and subtract
  phi:
    expr: asin((N_phi - 1) / (N_phi + 1))
    unit: deg
    plausible: [2, 50]
    note: Since $N_\phi = (1 + \sin\phi)/(1 - \sin\phi)$
  c: {expr: (major_a - cell_a * N_phi) / (2 * sqrt(N_phi)), unit: kPa, note: Put $N_\phi$ back into the equation for test A}
  tan_theta: {expr: tan(theta), symbol: 't', note: Tangent of the angle of the failure plane}
  major_c:
    expr: cell_c * tan_theta^2 + 2 * c * tan_theta
    unit: kPa
    symbol: '\sigma_{1C}'
    note: The same criterion, with $\sqrt{N_\phi} = \tan\theta$
  theta: {expr: 'quantity(45, "deg") + phi / 2', unit: deg, note: The slope of the failure plane}
  dev_c: {expr: major_c - cell_c, unit: kPa, symbol: '\sigma_{dC}'}

  # Only the other accepted methods use these.
  root_N: sqrt(N_phi)
  half_angle: {expr: atan(root_N), unit: deg}

text: |
  Two identical specimens of a compacted, partly saturated clay are tested undrained in triaxial compression, with the
  results below. {% if asked(a) %}Work in total stresses, take the envelope as straight, and find the numerical answers by calculation.{% else %}Work in total stresses, and take the envelope as straight.{% endif %}

  | Test | A | B |
  |---|---|---|
  | Cell pressure ({{ cell_a | unit }}) | {{ cell_a | number }} | {{ cell_b | number }} |
  | Deviator stress at failure ({{ dev_a | unit }}) | {{ dev_a | number }} | {{ dev_b | number }} |

figure:
  kind: mohr-circles
  when: asked(a)
  circles:
    - {minor: cell_a, major: major_a, label: A}
    - {minor: cell_b, major: major_b, label: B}
  envelopes: [{cohesion: c, angle: phi, label: 'Failure envelope, $c$ = {{ c }}, $\phi$ = {{ phi }}'}]

parts:
  - ask: On the grid, draw Mohr's circles at failure and the failure envelope.
    rubric:
      - {point: Each circle starts at the cell pressure and has the deviator stress as its diameter., marks: 2}
      - {point: 'The envelope is their common tangent, carried back to the axis of shear stress.', marks: 1}
  - ask: Calculate the angle of friction $\phi$.
    answer: phi
    marks: 3
    mistakes:
      - name: line-through-tops
        set: {phi: atan((N_phi - 1) / (N_phi + 1))}
        credit: 0.5
        feedback: That is the slope of the line through the tops of the circles. The envelope is their tangent.
      - name: deviator-for-major-stress
        when: dev_b - dev_a > 1.1 * (cell_b - cell_a)
        set: {major_a: dev_a, major_b: dev_b}
        credit: 0.5
        feedback: The major principal stress is the cell pressure plus the deviator stress.
      - name: deviator-plot-as-envelope
        set: {phi: atan(N_phi - 1)}
        credit: 0.25
        feedback: A line of deviator stress against cell pressure is not the envelope, and its slope is $N_\phi - 1$.
    also_accept:
      - name: from-the-tangent
        set: {phi: '2 * (half_angle - quantity(45, "deg"))'}
        feedback: The slope is $\tan^2(45° + \phi/2)$.
  - ask: Calculate the cohesion $c$.
    answer: c
    marks: 2
    tolerance: 3 kPa  # Working from the second test magnifies the rounding of the angle.
    mistakes:
      - name: root-left-out
        set: {c: (major_a - cell_a * N_phi) / (2 * N_phi)}
        credit: 0.5
        feedback: The cohesion term is $2c\sqrt{N_\phi}$, with a square root.
      - name: deviator-intercept-given
        set: {c: major_a - cell_a * N_phi}
        credit: 0.5
        feedback: That is the deviator stress at zero cell pressure, which is $2c\sqrt{N_\phi}$.
    also_accept:
      - name: from-the-angle
        set: {c: (major_a - cell_a * tan_theta^2) / (2 * tan_theta)}
        feedback: This works from the angle of friction.
  - ask: Calculate the deviator stress at which a third specimen would fail under a cell pressure of {{ cell_c }}.
    answer: dev_c
    marks: 2
    mistakes:
      - name: major-stress
        set: {dev_c: major_c}
        credit: 0.5
        feedback: That is the major principal stress. The deviator stress is its excess over the cell pressure.
      - name: deviator-in-proportion
        set: {dev_c: dev_a * cell_c / cell_a}
        feedback: With cohesion, the deviator stress is not in proportion to the cell pressure.

examples:
  - name: two-triaxial-tests
    given: {cell_a: 70, dev_a: 230, cell_b: 350, dev_b: 550}
    expect: {phi: 21.324, c: 51.235}
  # The deviator stress is linear in the cell pressure, and 210 is halfway between the two tests.
  - given: {cell_a: 70, dev_a: 230, cell_b: 350, dev_b: 550, cell_c: 210}
    expect: {dev_c: 390}
