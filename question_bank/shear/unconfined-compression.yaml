# Covers: deriving and using the area correction; unconfined strength, cohesion and the triaxial strength that they predict.
title: Unconfined compression test on a saturated clay
topic: shear
minutes: 14

params:
  D:      {choices: [35, 38, 50, 70], unit: mm, symbol: D_0}
  strain_true: {range: [7, 15], step: 0.1, unit: '%'}
  c_true: {range: [20, 60], step: 0.5, unit: kPa}
  cell:   {range: [50, 250], step: 10, unit: kPa, symbol: '\sigma_3'}

steps:
  L:      {expr: 2 * D, unit: mm, round: 1, symbol: L_0}
  dL:     {expr: strain_true * L, unit: mm, round: 0.1, symbol: '\Delta L'}
  P:      {expr: 2 * c_true * pi * D^2 / 4 / (1 - strain_true), unit: N, round: 1}
  A0:     {expr: pi * D^2 / 4, unit: mm^2, note: Area at the start}
  strain: {expr: dL / L, unit: '%', symbol: '\varepsilon', note: Axial strain at failure}
  A:      {expr: A0 / (1 - strain), unit: mm^2, note: The specimen spreads as it shortens}
  qu:     {expr: P / A, unit: kPa}
  cu:     {expr: qu / 2, unit: kPa, note: The radius of a Mohr's circle that runs from zero to $q_u$}
  sigma1: {expr: cell + 2 * cu, unit: kPa, note: 'With $\phi_u = 0$, the circle has the same size at every cell pressure'}

text: |
  A cylinder of saturated clay, {{ D }} in diameter and {{ L }} long, is tested in unconfined compression. It fails
  under an axial load of {{ P }}, when it has shortened by {{ dL }}. Assume that it stays a cylinder and does not drain,
  and take $\phi_u = 0$.

parts:
  - ask: Derive the cross-sectional area of such a specimen in terms of its initial area $A_0$ and its axial strain $\varepsilon$.
    rubric:
      - {point: 'A saturated specimen that does not drain keeps its volume, so $A L = A_0 L_0$.', marks: 1}
      - {point: 'Puts $L = L_0 (1 - \varepsilon)$, and solves for $A$.', marks: 1}
  - ask: Write your expression for the area, with the strain as a fraction.
    needs: [a]
    formula: A_0 / (1 - epsilon)
    variables: {A_0: [900, 4000], epsilon: [0.02, 0.2]}
    mistakes:
      - name: area-reduced
        formula: A_0 * (1 - epsilon)
        credit: 0.25
        feedback: The specimen gets shorter at the same volume, so its area grows.
      - name: area-grown-by-strain
        formula: A_0 * (1 + epsilon)
        credit: 0.25
        feedback: That is close only at small strains, since a constant volume means $A(1 - \varepsilon) = A_0$.
  - ask: Find the cross-sectional area of this specimen at failure.
    answer: A
    marks: 2
    mistakes:
      - name: area-reduced
        set: {A: A0 * (1 - strain)}
        credit: 0.5
        feedback: The specimen gets shorter at the same volume, so its area grows.
      - name: original-area-given
        set: {A: A0}
        feedback: That is the area at the start of the test.
  - ask: Find the unconfined compressive strength.
    answer: qu
    marks: 2
    mistakes:
      - name: area-not-corrected
        set: {qu: P / A0}
        credit: 0.5
        feedback: Divide the load by the area at failure, not by the area at the start.
  - ask: Find the undrained cohesion.
    answer: cu
    marks: 1
    mistakes:
      - name: strength-not-halved
        set: {cu: qu}
        feedback: The cohesion is the radius of Mohr's circle, which is half of $q_u$.
  - ask: >-
      An identical specimen is tested unconsolidated and undrained at a cell pressure of {{ cell }}. Find the total major
      principal stress at failure.
    answer: sigma1
    marks: 2
    mistakes:
      - name: deviator-stress
        set: {sigma1: 2 * cu}
        credit: 0.5
        feedback: That is the deviator stress. Add the cell pressure.
      - name: radius-for-diameter
        set: {sigma1: cell + cu}
        credit: 0.5
        feedback: The deviator stress at failure is the diameter of the circle, $2c_u$.

examples:
  - name: unconfined-area-correction
    given: {D: 8 cm, strain: 10, P: 100}
    expect: {A: 55.851 cm^2, qu: 1.7905 N/cm^2, cu: 0.89525 N/cm^2}
  # A volume of 196 350 mm3 over a length of 88 mm.
  - given: {D: 50, L: 100, dL: 12, P: 200, cell: 100}
    expect: {A: 2231.2, qu: 89.636, sigma1: 189.64}
