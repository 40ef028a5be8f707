# Covers: the undrained strength from a vane test, and the sensitivity from the remoulded torque.
title: Strength and sensitivity from one vane test
topic: site-investigation
minutes: 5

params:
  D:       {choices: [50, 55, 65, 75], unit: mm}
  cu_true: {range: [16, 48], step: 0.5, unit: kPa}
  St_true: {range: [2.0, 7.0], step: 0.1}

steps:
  H:  {expr: 2 * D, unit: mm, round: 1}
  T:  {expr: cu_true * pi * D^2 * (H / 2 + D / 6), unit: N*m, round: 0.1}
  Tr: {expr: T / St_true, unit: N*m, round: 0.1}
  cu: {expr: T / (pi * D^2 * (H / 2 + D / 6)), unit: kPa, note: From the moments on the side and the two ends}
  St: {expr: T / Tr, note: The strengths are in proportion to the torques}

text: |
  A vane {{ D }} in diameter and {{ H }} high is pushed well into a soft clay. The greatest torque is {{ T }}. After the clay
  has been remoulded, it is {{ Tr }}. Take the shear stress as uniform on the side and on both ends of the cylinder.

parts:
  - ask: Find the undrained strength of the undisturbed clay, with no correction.
    answer: cu
    marks: 3
    mistakes:
      - name: ends-left-out
        set: {cu: T / (pi * D^2 * H / 2)}
        credit: 0.5
        feedback: The two ends of the cylinder resist the torque too.
      - name: one-end-only
        set: {cu: T / (pi * D^2 * (H / 2 + D / 12))}
        credit: 0.5
        feedback: The vane is buried, so both ends shear.
      - name: square-left-out
        set: {cu: 'T / (pi * D * quantity(1, "m") * (H / 2 + D / 6))'}
        credit: 0.5
        feedback: The diameter is squared, since it gives both the area of the side and the lever arm.
      - name: ends-counted-twice
        set: {cu: T / (pi * D^2 * (H / 2 + D / 3))}
        credit: 0.5
        feedback: The two ends together give $\pi D^3/6$, so the bracket has $D/6$, not $D/3$.
  - ask: Find its sensitivity.
    answer: St
    marks: 1
    mistakes:
      - name: definition-inverted
        set: {St: Tr / T}
        feedback: Sensitivity is the undisturbed strength over the remoulded strength.

examples:
  # The moment on each end is summed over thin rings.
  - given: {D: 65, H: 130, T: 30, Tr: 8}
    expect: {cu: 29.805, St: 3.75}
