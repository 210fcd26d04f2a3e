order: 2
title:
  it: Le cadute lente
  en: The slow losses
statement:
  it: Un cavo post-teso parte da {{sigmaSpi}}, e il calcestruzzo al suo livello resta compresso a {{sigmaCp}}. Con i valori forfettari del decreto, che tensione rimane?
  en: A post-tensioned cable starts from {{sigmaSpi}}, and the concrete at its level stays compressed to {{sigmaCp}}. With the decree’s standard values, what stress is left?
calculation: prestress-losses
inputs:
  tendon: {kind: strand, fptk: 1860, Ep: 195000}
vary:
  concrete: [Rck40, Rck45, Rck50, Rck55]
  sigmaSpi: {from: 1200, to: 1400, step: 50}
  sigmaCp: [6, 7, 8, 9, 10]
  losses.age: [7, 10, 21, 28]
ask: [Ec, deltaShrinkage, deltaCreep, deltaRelaxation, deltaRelaxationReduced, sigmaSp]
