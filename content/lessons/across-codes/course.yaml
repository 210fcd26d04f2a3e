order: 60
code: ntc2018
title:
  it: Le norme a confronto
  en: Across the codes
summary:
  it: Lo stesso elemento sotto trent’anni di norme italiane. Che cosa è cambiato davvero, e che cosa solo di nome.
  en: One member under thirty years of Italian codes. What has really changed, and what only in name.
background:
  it: Almeno un corso agli stati limite e le basi delle tensioni ammissibili.
  en: At least one course on limit states, and the basics of allowable stresses.
prerequisites:
  one-beam: [ntc2018/combinations, ntc2018/bending, dm1992/bending]
  one-column: [one-beam, ntc2018/axial-force, dm1992/columns]
