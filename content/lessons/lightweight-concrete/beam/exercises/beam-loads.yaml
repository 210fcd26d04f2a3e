order: 1
title:
  it: Dai carichi alle sollecitazioni
  en: From loads to action effects
statement:
  it: >-
    Una trave su tre appoggi, con due campate uguali, porta un solaio in laterocemento dello stesso calcestruzzo. Trova i
    carichi, e poi il momento e il taglio di progetto sull’appoggio centrale. Il calcestruzzo del solaio pesa 100 kg/m³
    più della massa a secco, quello della trave 150; conta 100 kg come 1 kN. I coefficienti parziali sono 1,3 per la
    struttura e 1,5 per gli altri carichi; $\psi_2$ = 0,3.
  en: >-
    A beam on three supports, with two equal spans, carries a ribbed floor of the same concrete. Find the loads, and then
    the design moment and shear at the middle support. The floor’s concrete weighs 100 kg/m³ more than its dry density,
    and the beam’s 150; count 100 kg as 1 kN. The partial factors are 1.3 for the structure and 1.5 for the other loads;
    $\psi_2$ = 0.3.
calculation: beam
inputs:
  use: residential
  q: 2
  floor: {ribWidth: 100, ribSpacing: 500, blockWeight: 7}
  midspan.bottom: {count: 4, diameter: 18}
  support.top: {count: 5, diameter: 20}
vary:
  concrete: [LC30/33 D1.6, LC30/33 D1.7, LC35/38 D1.7, LC35/38 D1.8, LC40/44 D1.9]
  section.b: [300, 350]
  section.h: [500, 550, 600]
  spans[0].length: {from: 4, to: 6, step: 0.2}
  spans[1].length: {input: "spans[0].length"}
  tributaryWidth: {from: 2, to: 4.5, step: 0.25}
  g2: {from: 2.4, to: 3.6, step: 0.1}
  floor.slab: [40, 50, 60]
  floor.ribHeight: [160, 200, 240]
ask:
  - g1
  - G1
  - qUls
  - qQuasiPermanent
  - step: uls.MSupport
    hint:
      it: Vanno caricate entrambe le campate. Per simmetria l’appoggio centrale si comporta da incastro; il momento è negativo.
      en: Both spans are to be loaded. By symmetry the middle support acts as a fixed end; the moment is negative.
  - uls.VMax
