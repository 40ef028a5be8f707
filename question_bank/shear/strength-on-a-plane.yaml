# Covers: Coulomb's law in effective stress, and the pore pressure that brings a plane to failure.
title: Shear strength on a plane with pore pressure
topic: shear
minutes: 5

params:
  c:     {range: [5, 18], step: 1, unit: kPa, symbol: "c'"}
  phi:   {range: [22, 32], step: 1, unit: deg, symbol: "\\phi'"}
  sigma: {range: [120, 300], step: 5, unit: kPa}
  ru:    {range: [0.15, 0.35], step: 0.01}
  used:  {range: [0.55, 0.80], step: 0.01}

steps:
  u:     {expr: ru * sigma, unit: kPa, round: 1}
  tau_f: {expr: c + (sigma - u) * tan(phi), unit: kPa}
  tau:   {expr: used * tau_f, unit: kPa, round: 1}
  u_f:   {expr: sigma - (tau - c) / tan(phi), unit: kPa, note: The strength has then fallen to the shear stress}

text: |
  A plane in a slope carries a total normal stress of {{ sigma }} and a shear stress of {{ tau }}. The pore pressure on it
  is {{ u }}. The soil has $c' = {{ c }}$ and $\phi' = {{ phi }}$.

parts:
  - ask: Find the shear strength on the plane.
    answer: tau_f
    marks: 2
    mistakes:
      - name: total-stress
        set: {tau_f: c + sigma * tan(phi)}
        credit: 0.5
        feedback: Friction depends on the effective stress, so take off the pore pressure.
      - name: cohesion-left-out
        set: {tau_f: (sigma - u) * tan(phi)}
        credit: 0.5
        feedback: The strength includes the cohesion.
  - ask: At what pore pressure would the plane fail, if the total stresses stay the same?
    answer: u_f
    marks: 2
    mistakes:
      - name: cohesion-left-out
        set: {u_f: sigma - tau / tan(phi)}
        credit: 0.5
        feedback: The cohesion carries part of the shear stress.
      - name: rise-given
        set: {u_f: u_f - u}
        credit: 0.75
        feedback: That is the rise in the pore pressure. Add the pressure that is there now.
      - name: spare-strength-as-pressure
        set: {u_f: u + tau_f - tau}
        credit: 0.25
        feedback: Each kPa of pore pressure takes away only $\tan\phi'$ kPa of strength, so divide the spare strength by that.
      - name: effective-stress-at-failure-given
        when: abs(sigma - u_f - u_f) > 0.05 * u_f
        set: {u_f: sigma - u_f}
        credit: 0.5
        feedback: That is the effective stress at failure, so take it from the total stress.

examples:
  # The pore pressure at failure is from halving the interval.
  - given: {c: 10, phi: 28, sigma: 200, u: 50, tau: 60}
    expect: {tau_f: 89.756, u_f: 105.96}
