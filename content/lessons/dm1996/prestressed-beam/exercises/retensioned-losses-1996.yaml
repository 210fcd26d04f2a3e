order: 2
title:
  it: Cadute con ritaratura
  en: Losses with retensioning
statement:
  it: Un cavo parte da {{sigmaSpi}} e viene ritarato dopo {{losses.retensioning}}. Nella combinazione quasi permanente il calcestruzzo al suo livello è compresso a {{sigmaCp}}. Con i valori forfettari e tutte le riduzioni ammesse, che tensione rimane?
  en: A cable starts from {{sigmaSpi}} and is retensioned after {{losses.retensioning}}. In the quasi-permanent combination the concrete at its level is compressed to {{sigmaCp}}. With the standard values and every reduction allowed, what stress is left?
calculation: prestress-losses
inputs:
  tendon: {kind: strand, fptk: 1860, Ep: 195000}
vary:
  concrete: [Rck40, Rck45, Rck50]
  sigmaSpi: {from: 1250, to: 1400, step: 50}
  sigmaCp: [6, 8, 10]
  losses.age: [10, 21]
  losses.retensioning: [30, 45, 60, 90]
ask: [deltaShrinkage, deltaCreep, deltaSsf, deltaRelaxation, deltaRelaxationReduced, sigmaSp]
