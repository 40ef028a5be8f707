# Covers: pore pressure with seepage parallel to a slope; the factor of safety; the water level that brings failure.
title: An infinite slope with seepage
topic: slopes
minutes: 16

params:
  beta:    {range: [18, 30], step: 1, unit: deg}
  phi:     {range: [26, 35], step: 1, unit: deg, symbol: "\\phi'"}
  c:       {range: [2, 8], step: 1, unit: kPa, symbol: "c'"}
  gamma:   {range: [18.5, 21.0], step: 0.1, unit: kN/m^3}
  z:       {range: [2.5, 6.0], step: 0.1, unit: m}
  h:       {range: [0.8, 3.0], step: 0.1, unit: m, symbol: h_w}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  u:     {expr: gamma_w * h * cos(beta)^2, unit: kPa, note: The equipotentials are at right angles to the slope}
  sigma: {expr: gamma * z * cos(beta)^2, unit: kPa, note: Total normal stress on the plane}
  tau:   {expr: gamma * z * sin(beta) * cos(beta), unit: kPa}
  tau_f: {expr: c + (sigma - u) * tan(phi), unit: kPa, note: The strength depends on the effective stress}
  F:     tau_f / tau
  u_f:   {expr: sigma - (tau - c) / tan(phi), unit: kPa, note: The pore pressure at which the strength falls to $\tau$}
  h_f:   {expr: u_f / (gamma_w * cos(beta)^2), unit: m}

require:
  - F > 1.1
  - 0.55 * z < h_f < 0.97 * z

text: |
  A long slope at $\beta = {{ beta }}$ has {{ z }} of clayey sand over impermeable rock. The water table is {{ h }} above
  the rock, and the water seeps parallel to the slope. Both heights are measured vertically. The soil has
  $c' = {{ c }}$ and $\phi' = {{ phi }}$, and weighs {{ gamma }} both above and below the water table. Take
  $\gamma_w = {{ gamma_w }}$, and consider a slip in the soil just above the rock.

figure:
  kind: infinite-slope
  angle: beta
  depth: z
  water: h
  material: sand
  label: |
    $\gamma$ = {{ gamma }}
    $c'$ = {{ c }}
    $\phi'$ = {{ phi }}

parts:
  - ask: Find the pore pressure on the slip plane.
    answer: u
    marks: 2
    mistakes:
      - name: hydrostatic
        set: {u: gamma_w * h}
        credit: 0.25
        feedback: The water is flowing. Along an equipotential, which is normal to the slope, the head is $h_w\cos^2\beta$.
      - name: one-cosine-only
        set: {u: gamma_w * h * cos(beta)}
        credit: 0.5
        feedback: The equipotential is $h_w\cos\beta$ long, and the pressure head is its vertical height.
      - name: water-table-depth-as-head
        when: abs(z - h - h) > 0.05 * h
        set: {u: gamma_w * (z - h) * cos(beta)^2}
        credit: 0.5
        feedback: The head comes from the height of the water table above the slip plane, and not from its depth below the ground.
  - ask: Find the shear strength on the slip plane.
    answer: tau_f
    marks: 3
    mistakes:
      - name: total-stress
        set: {tau_f: c + sigma * tan(phi)}
        credit: 0.5
        feedback: Friction depends on the effective stress, so take off the pore pressure.
      - name: cohesion-left-out
        set: {tau_f: tau_f - c}
        credit: 0.5
        feedback: The strength includes $c'$.
      - name: vertical-stress-as-normal
        set: {sigma: gamma * z}
        credit: 0.5
        feedback: The plane slopes, so the normal stress on it is $\gamma z\cos^2\beta$.
      - name: total-vertical-stress-as-normal
        set: {tau_f: c + gamma * z * tan(phi)}
        credit: 0.25
        feedback: Friction depends on the effective stress normal to the plane, which is $\gamma z\cos^2\beta - u$.
  - ask: Find the factor of safety.
    answer: F
    marks: 2
    mistakes:
      - name: submerged-unit-weight
        set: {tau: (gamma * z - gamma_w * h) * sin(beta) * cos(beta)}
        credit: 0.5
        feedback: The seeping water drags the soil downhill, so the shear stress comes from the total weight.
      - name: sloping-base-ignored
        set: {tau: gamma * z * sin(beta)}
        credit: 0.5
        feedback: The force acts on a base of length $b/\cos\beta$, so the shear stress has a factor $\cos\beta$.
      - name: formula-for-dry-sand
        when: abs(tan(phi) / tan(beta) - F) > 0.04 * F
        set: {F: tan(phi) / tan(beta)}
        credit: 0.25
        feedback: That is the factor of safety with no cohesion and no pore pressure.
  - ask: Rain raises the water table. Find its vertical height above the rock when the slope fails.
    answer: h_f
    marks: 3
    mistakes:
      - name: cohesion-left-out
        set: {u_f: sigma - tau / tan(phi)}
        credit: 0.5
        feedback: The strength includes $c'$.
      - name: rise-given
        set: {h_f: h_f - h}
        credit: 0.75
        feedback: That is the rise of the water table, so add the height that it has now.

examples:
  # From resolving the weight of a column and following an equipotential, and halving the interval for the height.
  - given: {beta: 24, phi: 31, c: 5, gamma: 20, z: 4, h: 1.5}
    expect: {u: 12.281, tau_f: 37.738, F: 1.2695, h_f: 3.1287}
