# Covers: combined, strap and raft footings; end-bearing and friction piles.
title: Choosing a type of foundation
topic: bearing
minutes: 12

text: |
  A framed building is planned for a town site, where no foundation may cross the boundary.

parts:
  - ask: Sketch a strap footing, explain how it works, and say when it is preferred to a combined footing.
    rubric:
      - {point: 'Two pads are joined by a stiff beam, which is not meant to bear on the soil.', marks: 1}
      - {point: 'The beam carries the moment of an off-centre boundary column to the inner one, so each pad presses evenly.', marks: 1}
      - {point: 'It is preferred where the columns are far apart or the soil is strong, since one slab would be long and narrow.', marks: 1}
  - ask: How is a combined footing for two columns proportioned, so that the pressure under it is uniform?
    choices:
      - Its centroid is put under the resultant of the two loads.
      - Its centroid is put midway between the two columns.
      - Its centroid is put under the more heavily loaded of the columns.
      - Its centroid is put under the column nearer the boundary.
    answer: Its centroid is put under the resultant of the two loads.
    solution: The load then has no eccentricity. A trapezoidal plan is used where a rectangle cannot achieve this.
  - ask: Say what a raft is, and give two situations in which it is better than separate footings.
    rubric:
      - {point: 'It is one slab that carries all, or many, of the columns and walls.', marks: 1}
      - point: >-
          Any two, for one mark each: weak soil or heavy loads would need footings over more than about half of the
          plan; erratic soil threatens differential settlement; a basement lies below the water table; the soil dug out
          is to offset the weight of the building.
        marks: 2
  - ask: With sketches, explain how an end-bearing pile and a friction pile each carry load, and name the ground that suits each.
    rubric:
      - {point: An end-bearing pile acts as a column and delivers its load through its tip., marks: 1}
      - {point: 'It suits weak soil with rock, dense sand or gravel within reach below.', marks: 1}
      - {point: A friction pile sheds its load through shear along its shaft., marks: 1}
      - {point: It suits deep clay or silt with no firm layer within reach., marks: 1}
