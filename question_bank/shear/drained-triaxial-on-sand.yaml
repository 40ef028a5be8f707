# Covers: the friction angle of a sand from one drained triaxial test, and the failure stress in another.
title: Friction angle from one triaxial test on sand
topic: shear
minutes: 5

params:
  s3:       {range: [50, 150], step: 10, unit: kPa, symbol: "\\sigma'_3"}
  s3b:      {range: [180, 350], step: 10, unit: kPa, symbol: "\\sigma'_{3b}"}
  phi_true: {range: [28, 42], step: 0.1, unit: deg}

steps:
  q:   {expr: s3 * 2 * sin(phi_true) / (1 - sin(phi_true)), unit: kPa, round: 1}
  s1:  {expr: s3 + q, unit: kPa, symbol: "\\sigma'_1"}
  phi: {expr: asin((s1 - s3) / (s1 + s3)), unit: deg, symbol: "\\phi'", note: The envelope passes through the origin}
  qb:  {expr: q * s3b / s3, unit: kPa, note: 'With no cohesion, the stresses at failure keep their ratio'}

text: |
  In a drained triaxial test at an effective cell pressure of {{ s3 }}, a clean sand fails at a deviator stress of {{ q }}.

parts:
  - ask: Find its angle of friction.
    answer: phi
    marks: 2
    mistakes:
      - name: deviator-for-major-stress
        set: {s1: q}
        credit: 0.5
        feedback: The major principal stress is the cell pressure plus the deviator stress.
      - name: tangent-for-sine
        set: {phi: atan((s1 - s3) / (s1 + s3))}
        credit: 0.5
        feedback: The radius of the circle over the distance to its centre is $\sin\phi'$.
      - name: cell-pressure-as-normal-stress
        set: {phi: atan(q / (2 * s3))}
        feedback: The cell pressure is the left end of the circle, so draw the tangent to the circle from the origin.
      - name: deviator-as-shear-stress
        set: {phi: atan(q / s3)}
        feedback: The deviator stress and the cell pressure are not the stresses on the failure plane, so work from Mohr's circle.
  - ask: With the same angle, at what deviator stress would it fail under an effective cell pressure of {{ s3b }}?
    needs: [a]
    answer: qb
    marks: 2
    mistakes:
      - name: major-stress
        set: {qb: qb + s3b}
        credit: 0.5
        feedback: That is the major principal stress. Take off the cell pressure.
      - name: rise-in-cell-pressure-added
        set: {qb: q + s3b - s3}
        feedback: The stresses at failure in a sand keep their ratio, so the deviator stress grows in proportion to the cell pressure.
      - name: shear-strength-for-deviator
        set: {qb: s3b * tan(phi)}
        feedback: The cell pressure is not the normal stress on the failure plane, and the deviator stress is not the shear stress on it.
    also_accept:
      - name: from-the-angle
        set: {qb: s3b * 2 * sin(phi) / (1 - sin(phi))}
        feedback: This works from the angle of friction.

examples:
  # From the ratio of the principal stresses, which is the square of tan(45 + phi/2).
  - given: {s3: 100, q: 250, s3b: 240}
    expect: {phi: 33.749, qb: 600}
