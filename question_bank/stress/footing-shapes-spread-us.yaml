# Covers: 2:1 spread under square, circular and strip footings; which shape sheds its pressure soonest. US units.
title: Spread of load under footings of three shapes (US units)
topic: stress
minutes: 14

params:
  P:     {range: [60, 320], step: 5, unit: kip}
  B:     {range: [5.0, 10.0], step: 0.5, unit: ft}
  Df:    {range: [3, 5], step: 1, unit: ft}
  H:     {range: [10, 20], step: 1, unit: ft}
  share: {choices: [10, 15, 20], unit: '%', symbol: k}

steps:
  z: {expr: H - Df, unit: ft, note: From the base of the footing to the top of the clay}
  p_square: {expr: P / (B + z)^2, unit: psf, symbol: '\Delta\sigma_\mathrm{square}', note: Each side grows by $z$}
  D: {expr: B * sqrt(4 / pi), unit: ft, note: The diameter of a circle with the area of the square}
  p_circle: {expr: 4 * P / (pi * (D + z)^2), unit: psf, symbol: '\Delta\sigma_\mathrm{circle}', note: The diameter grows by $z$}
  q: {expr: P / B^2, unit: psf, note: The net pressure under the square}
  p_strip: {expr: q * B / (B + z), unit: psf, symbol: '\Delta\sigma_\mathrm{strip}', note: A strip spreads across its width only}
  zk:
    expr: B * (1 / sqrt(share) - 1)
    unit: ft
    symbol: z_k
    note: 'Put $B^2/(B + z)^2 = k$, and solve for $z$'

require:
  - quantity(2000, "psf") <= q <= quantity(4200, "psf")
  - B <= z <= 2 * B

text: |
  A footing {{ B }} square, founded {{ Df }} below the ground in sand, applies a net load of {{ P }}. The top of a layer of
  soft clay is {{ H }} below the ground. Throughout, spread the load from the base of the footing at 2 vertical to
  1 horizontal. One kip is 1000 lb.

figure:
  kind: profile
  footing: {width: B, depth: Df, load: '{{ P }}'}
  layers:
    - {thickness: H, material: sand, label: Sand}
  base: clay
  base_label: Soft clay

parts:
  - ask: Find the increase in vertical stress at the top of the clay.
    answer: p_square
    marks: 2
    mistakes:
      - name: depth-from-ground
        set: {z: H}
        credit: 0.5
        feedback: The load spreads from the base of the footing, not from the ground surface.
      - name: spread-at-45-degrees
        set: {z: 2 * z}
        credit: 0.5
        feedback: The load spreads by $z/2$ past each edge, so each side grows by $z$ in all.
  - ask: Find that increase if the footing is made circular, with the same area, load and depth.
    needs: [a]
    answer: p_circle
    marks: 3
    mistakes:
      - name: side-as-diameter
        set: {D: B}
        credit: 0.5
        feedback: A circle with the area of the square has a diameter greater than the side of the square.
      - &spread-at-45-degrees
        name: spread-at-45-degrees
        set: {z: 2 * z}
        credit: 0.5
        feedback: The load spreads by $z/2$ past each edge, so the width grows by $z$ in all.
      - name: diameter-as-radius
        set: {p_circle: P / (pi * (D + z)^2)}
        credit: 0.5
        feedback: The area of a circle is $\pi/4$ times the square of its diameter.
  - ask: Find that increase under a long strip footing with the same width, net pressure and depth as the square one.
    needs: [a]
    answer: p_strip
    marks: 2
    mistakes:
      - name: spread-both-ways
        set: {p_strip: q * B^2 / (B + z)^2}
        credit: 0.25
        feedback: A long strip cannot spread its load along its length.
      - *spread-at-45-degrees
      - name: whole-load-per-foot
        set: {p_strip: 'P / (quantity(1, "ft") * (B + z))'}
        credit: 0.25
        feedback: The strip has the same pressure as the square, so each foot of it carries $qB$ and not the whole load.
  - ask: How far below the base of the square footing has the increase fallen to {{ share }} of the net pressure?
    answer: zk
    marks: 2
    mistakes:
      - name: root-forgotten
        set: {zk: B * (1 / share - 1)}
        credit: 0.5
        feedback: That is for a strip. Under a square the area grows with the square of $B + z$.
      - name: spread-width-given
        set: {zk: B / sqrt(share)}
        credit: 0.5
        feedback: That is the width $B + z$ over which the load has spread, so take off $B$.
      - name: spread-at-45-degrees
        set: {zk: zk / 2}
        credit: 0.5
        feedback: The load spreads by $z/2$ past each edge, so the width grows by $z$ in all.
  - ask: Footings of these shapes have the same width and the same net pressure. Which stresses the ground to the greatest depth?
    choices: [strip, square, circle]
    answer: strip
    solution: >-
      Far below a strip the stress falls as $1/z$, and below a compact footing as $1/z^2$. For a given width and pressure, a
      square or a circle is the more efficient at shedding stress before it reaches a deep, soft layer.

examples:
  # By hand: 180 kip over 15 ft by 15 ft, and over a circle 6.7703 + 9 ft across; 5000 psf times 6/15; 6 ft times (2 - 1).
  - name: three-shapes
    given: {P: 180, B: 6, Df: 3, H: 12, share: 25}
    expect: {p_square: 800, p_circle: 921.52, p_strip: 2000, zk: 6}
