# Covers: the stress on the axis of a loaded circle, and taking one circle from another.
title: Stress under the centre of a ring footing
topic: stress
minutes: 6

params:
  Do: {range: [8, 14], step: 0.5, unit: m}
  Di: {range: [0.5 * Do, 0.68 * Do], step: 0.5, unit: m}
  z:  {range: [0.25 * Do, 0.5 * Do], step: 0.5, unit: m}
  q:  {range: [80, 200], step: 5, unit: kPa}

steps:
  Ro: {expr: Do / 2, unit: m}
  Ri: {expr: Di / 2, unit: m}
  to: Ro / z
  ti: Ri / z
  bo: {expr: 1 + to^2, note: The bracket for the whole outer circle}
  bi: {expr: 1 + ti^2, note: And for the hole}
  Io: 1 - bo^-1.5
  Ii: 1 - bi^-1.5
  dp: {expr: q * (Io - Ii), unit: kPa, symbol: '\Delta\sigma'}

text: |
  A water tower stands on a ring footing with outer and inner diameters of {{ Do }} and {{ Di }}, which presses on the
  ground with a uniform {{ q }}. At a depth $z$ on its axis, a full circle of radius $R$ under a pressure $q$ adds

  $$\Delta\sigma_z = q\left(1 - \left[1 + (R/z)^2\right]^{-3/2}\right)$$

parts:
  - ask: Find the vertical stress that the ring adds {{ z }} below its centre.
    answer: dp
    marks: 4
    mistakes:
      - name: hole-added
        set: {dp: q * (Io + Ii)}
        credit: 0.5
        feedback: The hole carries no load, so take its circle away.
      - name: hole-ignored
        set: {dp: q * Io}
        credit: 0.5
        feedback: That is for a full circle. Take away the circle of the hole.
      - name: diameters-for-radii
        set: {Ro: Do, Ri: Di}
        credit: 0.5
        feedback: The formula takes the radii, not the diameters.
      - name: width-as-radius
        when: abs(1 - (1 + (to - ti)^2)^-1.5 - (Io - Ii)) > 0.05 * (Io - Ii)
        set: {dp: q * (1 - (1 + (to - ti)^2)^-1.5)}
        credit: 0.25
        feedback: Subtract the stresses from the two circles, and not their radii.
      - name: ratio-not-squared
        set: {bo: 1 + to, bi: 1 + ti}
        credit: 0.5
        feedback: The ratio $R/z$ is squared.

examples:
  # From summing Boussinesq's point loads over thin rings.
  - given: {Do: 10, Di: 6, z: 5, q: 150}
    expect: {dp: 41.543}
