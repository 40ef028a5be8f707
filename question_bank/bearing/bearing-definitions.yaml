# Covers: definitions of pressure and capacity; Terzaghi's failure zones; shear and settlement criteria; differential settlement.
title: Bearing pressures, failure zones and design criteria
topic: bearing
minutes: 15

text: |
  A long footing with a rough base is founded at a shallow depth $D_f$ in level soil of unit weight $\gamma$. The water
  table is deep.

parts:
  - ask: What is the net pressure under the footing?
    choices:
      - The gross pressure, less the overburden at the level of the base.
      - The gross pressure, divided by the chosen factor of safety.
      - The gross pressure, less the pore pressure at the level of the base.
      - The gross pressure, less the part that comes from live load.
    answer: The gross pressure, less the overburden at the level of the base.
    solution: It is the increase over the stress that the soil carried before the footing was built.
  - ask: >-
      The gross ultimate bearing capacity is $q_u$, and a factor of safety $F$ is applied to the net ultimate capacity.
      Write the gross safe bearing capacity.
    formula: (q_u - gamma * D_f) / F + gamma * D_f
    variables: {q_u: [200, 900], gamma: [16, 20], D_f: [1, 2], F: [2, 4]}
    marks: 2
  - ask: Sketch and name the three kinds of zone in Terzaghi's mechanism of general shear failure.
    rubric:
      - {point: 'A wedge under the base, which stays elastic and moves down with the footing.', marks: 1}
      - {point: 'A zone of radial shear on each side of it, bounded by a logarithmic spiral.', marks: 1}
      - {point: 'A Rankine passive zone beyond each, bounded by straight lines.', marks: 1}
  - ask: Explain how shear failure and settlement each limit the pressure on the footing, and how the allowable bearing pressure follows.
    rubric:
      - {point: The ultimate capacity of the soil is divided by a factor of safety to give a safe pressure., marks: 1}
      - {point: A second limit is the pressure that causes the most settlement that the structure can bear., marks: 1}
      - {point: The allowable pressure is the lower of the two pressures that these give., marks: 1}
  - ask: Why does differential settlement usually harm a framed building more than uniform settlement does?
    choices:
      - It distorts the frame, and adds moments that crack it.
      - It is always larger than the greatest total settlement.
      - It lowers the angle of friction of the soil beneath.
      - It adds to the total weight that the footings carry.
    answer: It distorts the frame, and adds moments that crack it.
    solution: A building that settles evenly moves as a rigid body, and is not strained.
  - ask: Why is more differential settlement commonly allowed on clay (about 40 mm) than on sand (about 25 mm)?
    choices:
      - It comes slowly on clay, so the structure has time to adjust.
      - It is reversed on clay, once the pore pressure has drained.
      - It ends sooner on clay, before the finishes have been applied.
      - It is less harmful on clay, which has more bearing capacity.
    answer: It comes slowly on clay, so the structure has time to adjust.
    solution: Clay consolidates over years, during which creep relieves the stresses in the structure. Sand settles as it is loaded.
