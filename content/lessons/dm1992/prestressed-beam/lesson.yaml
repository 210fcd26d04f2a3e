order: 55
title:
  it: Una trave precompressa, dal tiro alla rottura
  en: A prestressed beam, from the jack to failure
summary:
  it: Tensioni in ogni fase, tensioni principali, sicurezza alla fessurazione e a rottura.
  en: Stresses at each stage, principal stresses, and safety against cracking and failure.
clauses:
  it: D.M. 14/2/1992, § 3.2, 5.4
  en: D.M. 14/2/1992, § 3.2, 5.4
examples:
  beam:
    title: {it: La trave, en: The beam}
    calculation: prestressed-beam
    inputs:
      concrete: Rck45
      Rckj: 36
      span: 20
      g2: 12
      q: 14
      section: {shape: i-section, h: 1200, bw: 200, bf: 800, hf: 180, bb: 500, hb: 220}
      tendon: {kind: strand, fptk: 1860, proof: 1670, area: 2224, jackStress: 1400, depth: 1070, endDepth: 600}
      ducts: {count: 2, diameter: 65, drawIn: 5}
      losses: {age: 14}
    featured: [concrete, Rckj, span, g2, q, aggressive, tendon.area, tendon.jackStress, tendon.depth, tendon.endDepth]
    figure: profile
    presets:
      - title: {it: Cavo rettilineo, en: Straight tendon}
        inputs: {tendon.endDepth: 1070}
      - title: {it: Ambiente aggressivo, en: Aggressive environment}
        inputs: {aggressive: true}
  joist:
    title: {it: "Una trave pre-tesa, in kgf e cm", en: "A pre-tensioned beam, in kgf and cm"}
    calculation: prestressed-beam
    code: dm1992-kgf
    inputs:
      concrete: Rck500
      Rckj: 400
      tensioning: pre-tensioned
      span: 10
      g2: 600
      q: 700
      section: {shape: rectangle, b: 25, h: 60}
      tendon: {kind: strand, fptk: 19000, proof: 17000, area: 6.51, jackStress: 14000, depth: 45, diameter: 12.7}
      losses: {age: 7, early: 25}
      ordinaryBars: {top: 3, bottom: 3, diameter: 14}
      stirrups: {diameter: 8, spacing: 15}
    featured: [span, g2, q, tendon.area, tendon.jackStress, tendon.depth, tendon.spread]
    figure: profile
  web:
    title: {it: Taglio e torsione, en: Shear and torsion}
    calculation: principal-stresses
    inputs: {concrete: Rck45, sigma: 5.5, tauV: 2, tauT: 1}
  joint:
    title: {it: Il giunto, en: The joint}
    calculation: segment-joint
    inputs: {N: 2200, V: 360}
  partial:
    title: {it: La sezione fessurata, en: The cracked section}
    calculation: partial-prestress
    inputs:
      concrete: Rck45
      section: {shape: tee, bf: 1000, hf: 150, bw: 300, h: 900}
      bars: [{count: 5, diameter: 22, depth: 850}]
      tendon: {force: 1000, level: 760, area: 973, proof: 1670, fatigueRange: 200}
      Mg: 420
      M: 770
    featured: [tendon.force, tendon.level, tendon.area, Mg, M, environment, bars]
