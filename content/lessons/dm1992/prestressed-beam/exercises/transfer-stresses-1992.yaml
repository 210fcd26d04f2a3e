order: 1
title:
  it: Una trave al rilascio
  en: A beam at release
statement:
  it: Una trave pre-tesa, appoggiata, viene rilasciata dal banco. Trascura il rilassamento sul banco e usa la sezione di solo calcestruzzo. Trova la perdita elastica e le tensioni in mezzeria al tiro.
  en: A pre-tensioned, simply supported beam is released from its bed. Neglect relaxation on the bed and use the section of the concrete alone. Find the elastic loss and the midspan stresses at transfer.
calculation: prestressed-beam
inputs:
  concrete: Rck50
  tensioning: pre-tensioned
  g2: 5
  q: 6
  section: {shape: rectangle}
  tendon: {kind: strand, fptk: 1860, proof: 1670, Ep: 195000}
  losses: {age: 7, early: 0}
vary:
  Rckj: [35, 40]
  span: [9, 10, 11]
  section.b: [250, 300]
  section.h: [600, 650, 700]
  tendon.depth: {input: section.h, plus: -150}
  tendon.area: [558, 651, 744]
  tendon.jackStress: [1350, 1400]
ask: [Mg1, nTransfer, centre.sigmaCp0, centre.deltaElastic, centre.P0, centre.atTransfer.sigmaBottom, sigmaCAdmTransfer]
