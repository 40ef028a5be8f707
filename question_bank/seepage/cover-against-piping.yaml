# Covers: critical gradient and safety against piping; the cover of sand or of free-draining gravel that makes a layer safe.
title: Cover needed over a sand layer in upward flow
topic: seepage
minutes: 12

params:
  L:       {range: [1.5, 3.5], step: 0.1, unit: m}
  slope:   {range: [0.66, 0.92], step: 0.01}
  n:       {range: [33, 43], step: 1, unit: '%'}
  Gs:      {range: [2.65, 2.67], step: 0.01}
  F_req:   {choices: [2.0, 2.5], symbol: 'F_\mathrm{req}'}
  gamma_g: {range: [20.5, 22.0], step: 0.1, unit: kN/m^3}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  h: {expr: slope * L, unit: m, round: 0.05}

  e:   {expr: n / (1 - n), note: Void ratio}
  i_c: {expr: (Gs - 1) / (1 + e), plausible: [0.4, 2.5], note: Critical gradient}
  i:   {expr: h / L, note: Gradient through the sand}
  F:   {expr: i_c / i, note: Factor of safety with no cover}
  i_a: {expr: i_c / F_req, note: Allowable gradient}
  t_s: {expr: h / i_a - L, unit: m, note: The same head is now lost evenly through the layer and its cover}
  t_g:
    expr: (F_req * h - i_c * L) * gamma_w / (gamma_g - gamma_w)
    unit: m
    note: The submerged weights of sand and gravel, $i_c \gamma_w L + \gamma'_g t_g$, must equal $F_\mathrm{req} \gamma_w h$

  # Only the other accepted methods use these.
  u_needed: {expr: F_req * h * gamma_w, unit: kPa}
  sigma_sand: {expr: i_c * gamma_w * L, unit: kPa}

require:
  - 1.08 < F < 1.5
  - abs(t_g / t_s - 1) > 0.1

text: |
  Water seeps up through a layer of fine sand {{ L }} thick in the floor of a flooded basin, and loses {{ h }} of head in
  doing so. The sand has a porosity of {{ n }} and $G_s = {{ Gs }}$. The floor is to be covered so as to raise its factor
  of safety against piping to {{ F_req }}. Any cover stays under water, and the total loss of head does not change. Take
  $\gamma_w = {{ gamma_w }}$.

parts:
  - ask: Find the critical hydraulic gradient of the sand.
    answer: i_c
    marks: 2
    mistakes:
      - name: porosity-for-void-ratio
        set: {e: n}
        credit: 0.5
        feedback: The void ratio is $n/(1 - n)$.
      - name: saturated-unit-weight
        set: {i_c: (Gs + e) / (1 + e)}
        credit: 0.5
        feedback: It is the submerged weight that resists the seepage, so $i_c = (G_s - 1)/(1 + e)$.
      - name: buoyancy-forgotten
        set: {i_c: Gs / (1 + e)}
        credit: 0.5
        feedback: The grains are under water, so $i_c$ has $G_s - 1$ on top.
  - ask: Find the factor of safety against piping, $i_c / i$, with no cover.
    answer: F
    marks: 1
    mistakes:
      - name: factor-inverted
        set: {F: i / i_c}
        credit: 0.25
        feedback: The factor of safety is the critical gradient over the actual one.
  - ask: One proposal is a cover of the same sand, at the same porosity. Find the thickness of cover needed.
    answer: t_s
    marks: 3
    mistakes:
      - name: whole-thickness
        set: {t_s: h / i_a}
        credit: 0.5
        feedback: That is the layer and its cover together. Take off the sand that is there already.
      - name: layer-scaled-by-factor
        set: {t_s: (F_req - 1) * L}
        feedback: Find the gradient that is allowed, and from it the length of sand over which the head must be lost.
  - ask: |
      Another is a graded gravel filter with a saturated unit weight of {{ gamma_g }}, so permeable that no head is lost in
      it. The factor of safety is then the submerged weight of the sand and gravel, divided by the seepage force on the
      sand. Find the thickness of gravel needed.
    needs: [c]
    answer: t_g
    marks: 3
    mistakes:
      - name: saturated-unit-weight
        set: {t_g: (F_req * h - i_c * L) * gamma_w / gamma_g}
        credit: 0.5
        feedback: The gravel is under water, so only its submerged weight holds the sand down.
      - name: sand-weight-forgotten
        set: {t_g: F_req * h * gamma_w / (gamma_g - gamma_w)}
        credit: 0.5
        feedback: The sand's own submerged weight resists the seepage force too.
      - name: saturated-gravel-alone
        when: abs(F_req * h * gamma_w / gamma_g / t_g - 1) > 0.04
        set: {t_g: F_req * h * gamma_w / gamma_g}
        credit: 0.25
        feedback: The gravel counts only at its submerged weight, and the sand's own submerged weight resists the seepage too.
    also_accept:
      - name: through-stresses
        set: {t_g: (u_needed - sigma_sand) / (gamma_g - gamma_w)}
        feedback: The cover supplies the weight that the sand lacks.
  - ask: Why would a cover of compacted clay, as thick as the gravel, be a poor choice?
    needs: [d]
    choices:
      - Its weight alone would have to resist nearly all the head.
      - Its fine grains would be washed down into the sand beneath it.
      - It would increase the rate of seepage up through the sand.
      - Its submerged weight would not add to the total stress below it.
    answer: Its weight alone would have to resist nearly all the head.
    marks: 1
    solution: |
      Clay is far less permeable than the sand, so almost the whole head would be lost across the cover. The uplift would
      then act on the clay alone, with no help from the weight of the sand, and the factor of safety would fall far short.

examples:
  - name: cover-against-piping
    given: {h: 1.90, L: 2, n: 35, Gs: 2.65, F_req: 2}
    expect: {i_c: 1.0725, t_s: 1.5431}
  # Twice the seepage force is 37.278 kPa, of which the sand gives 21.042 kPa. The gravel gives 11.19 kPa a metre.
  - name: gravel-cover
    given: {h: 1.90, L: 2, n: 35, Gs: 2.65, F_req: 2, gamma_g: 21}
    expect: {F: 1.1289, t_g: 1.4509}
