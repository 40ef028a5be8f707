# Covers: the safe angle of an infinite slope of sand, dry and with seepage parallel to its surface.
title: Safe angle of a long slope of sand
topic: slopes
minutes: 5

params:
  phi:       {range: [29, 40], step: 1, unit: deg, symbol: "\\phi'"}
  F:         {range: [1.20, 1.60], step: 0.05}
  loose:     {range: [-0.5, 0.5], step: 0.1, unit: kN/m^3}
  gamma_w:   {value: 9.81, unit: kN/m^3}

steps:
  gamma_sat: {expr: 'quantity(19 + 0.16 * (number(phi, "deg") - 29), "kN/m^3") + loose', unit: kN/m^3, round: 0.1}
  beta_d:    {expr: atan(tan(phi) / F), unit: deg, note: "From $F = \\tan\\phi'/\\tan\\beta$"}
  share:     {expr: (gamma_sat - gamma_w) / gamma_sat, symbol: r, note: The share of the normal stress that is effective}
  beta_w:    {expr: atan(share * tan(phi) / F), unit: deg}

text: |
  A long slope is to be built of a sand with $c' = 0$ and $\phi' = {{ phi }}$. It needs a factor of safety of {{ F }}
  against slip on a plane parallel to its surface.

parts:
  - ask: Find its steepest safe angle if it stays dry.
    answer: beta_d
    marks: 2
    mistakes:
      - name: angle-reduced-for-tangent
        set: {beta_d: phi / F}
        credit: 0.5
        feedback: The factor of safety divides $\tan\phi'$, and not the angle.
  - ask: >-
      Find that angle if water seeps parallel to the slope, with the water table at its surface. Take
      $\gamma_\mathrm{sat} = {{ gamma_sat }}$ and $\gamma_w = {{ gamma_w }}$.
    needs: [a]
    answer: beta_w
    marks: 2
    mistakes:
      - name: no-safety-factor
        set: {beta_w: atan(share * tan(phi))}
        credit: 0.5
        feedback: At that angle the slope would just fail.
      - name: angle-reduced-for-tangent
        set: {beta_w: share * phi / F}
        credit: 0.5
        feedback: The factor of safety and the ratio of the unit weights act on $\tan\phi'$, and not on the angle.
      - name: dry-angle-scaled
        when: share * beta_d < 0.97 * beta_w
        set: {beta_w: share * beta_d}
        credit: 0.5
        feedback: Seepage reduces $\tan\beta$ in the ratio $\gamma'/\gamma_\mathrm{sat}$, and not the angle itself.
      - name: water-weight-for-submerged
        when: abs(gamma_w / gamma_sat / share - 1) > 0.03
        set: {share: gamma_w / gamma_sat}
        credit: 0.5
        feedback: The effective share of the stress is $\gamma_\mathrm{sat} - \gamma_w$ over $\gamma_\mathrm{sat}$.
      - name: dry-angle-halved
        when: abs(beta_d / 2 / beta_w - 1) > 0.03
        set: {beta_w: beta_d / 2}
        feedback: Half of the dry angle is only a rule of thumb, so reduce its tangent in the ratio $\gamma'/\gamma_\mathrm{sat}$.
    also_accept:
      - name: from-the-dry-angle
        set: {beta_w: atan(share * tan(beta_d))}
        feedback: Seepage reduces the tangent of the dry angle in the ratio of the unit weights.

examples:
  # From the stresses on a plane 1 m deep, by halving the interval.
  - given: {phi: 35, F: 1.4, gamma_sat: 20}
    expect: {beta_d: 26.572, beta_w: 14.296}
