title: Complete Stored Sample Test
course: Sample Course
date: 2027-03-01
seed: format-1-complete
instructions: Answer all questions. The students and their answers are samples.
follow_through: 0.5
questions:
  - questions/field-compaction-control.yaml
  - questions/pit-payment.yaml
  - questions/log-time-fit.yaml
  - questions/piezometer-isochrones.yaml
  - questions/root-time-fit.yaml
  - questions/sand-drain-spacing.yaml
  - questions/schmertmann-field-curve.yaml
  - {use: questions/active-surcharge-wall.yaml, marks: 7}
  - questions/layered-stress-diagrams.yaml
  - questions/flow-curve-liquid-limit.yaml
  - questions/grading-curve-symbol.yaml
  - questions/unified-group-symbols.yaml
  - questions/constant-head-test.yaml
  - questions/falling-head-test.yaml
  - questions/soil-blocks-flow.yaml
  - questions/well-formulas.yaml
  - questions/pycnometer-test.yaml
  - questions/sand-replacement-test.yaml
  - questions/unit-volume-derivation.yaml
  - {pick: 1, from: [questions/dam-cut-off-uplift.yaml, questions/dam-two-cut-offs-us.yaml]}
  - questions/seepage-force-and-quicksand.yaml
  - questions/sheet-pile-stability.yaml
  - questions/shear-box-envelope.yaml
  - questions/column-group-stress.yaml
  - questions/newmark-l-shape.yaml
  - questions/parallel-line-loads-us.yaml
  - questions/point-load-distribution.yaml
