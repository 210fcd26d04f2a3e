calculation.stress-strain:
  it: "Legami costitutivi | I diagrammi tensione-deformazione del calcestruzzo, anche confinato."
  en: "Stress-strain laws | The stress-strain diagrams of concrete, plain and confined."
calculation.rotation-capacity:
  it: Capacità di rotazione | Quanto momento si può ridistribuire, e quanto può ruotare una cerniera plastica.
  en: Rotation capacity | How much moment may be redistributed, and how far a plastic hinge may turn.
option.natural-sand:
  it: sabbia naturale
  en: natural sand
option.lightweight-fines:
  it: aggregato leggero
  en: lightweight aggregate
designLaws.input.fines:
  it: Parte fine dell’aggregato
  en: Fine aggregate
designLaws.input.strain:
  it: Accorciamento
  en: Compressive strain
designLaws.input.sigma2:
  it: Pressione laterale efficace
  en: Effective lateral pressure

nonLinearLaw:
  it: Legame per l’analisi non lineare
  en: The law for non-linear analysis
nonLinearLaw.EcTangent:
  it: Modulo tangente all’origine | Contiene già η_E, attraverso il modulo secante.
  en: Tangent modulus at the origin | It already holds η_E, through the secant modulus.
nonLinearLaw.epsC1:
  it: "Deformazione al picco | Qui la curva finisce: non si conta su alcun ramo discendente."
  en: "Strain at the peak | The curve ends here: no falling branch is counted on."
nonLinearLaw.kShape:
  it: "Fattore di forma | Modulo tangente su modulo secante al picco: più è vicino a 1, più la curva è una retta."
  en: "Shape factor | The tangent modulus over the secant one at the peak: the nearer to 1, the straighter the curve."
nonLinearLaw.strainShare:
  it: Deformazione relativa | La frazione della deformazione al picco.
  en: Relative strain | The share of the strain at the peak.
nonLinearLaw.sigmaNonLinear:
  it: Tensione media | È il valore atteso in una prova breve, senza coefficienti di sicurezza.
  en: Mean stress | It is what a short test is expected to give, with no safety factor.
nonLinearLaw.warning.beyondPeak:
  it: "Il legame non lineare finisce a {0}: oltre non dà alcuna tensione."
  en: "The non-linear law ends at {0}: it gives no stress beyond that."
designLaws:
  it: Legami di calcolo
  en: Design laws
designLaws.sigmaParabola:
  it: Tensione con la parabola-rettangolo | Sale lungo la parabola fino a ε_lc2, poi resta pari a f_lcd.
  en: Stress by the parabola-rectangle law | It climbs the parabola up to ε_lc2, and then stays at f_lcd.
designLaws.sigmaBilinear:
  it: Tensione con la bilineare | È proporzionale alla deformazione fino a ε_lc3, poi resta pari a f_lcd.
  en: Stress by the bilinear law | It is proportional to the strain up to ε_lc3, and then stays at f_lcd.
designLaws.warning.sigmaParabolaCrushed:
  it: "La parabola-rettangolo finisce a {0}: oltre, il calcestruzzo non confinato è schiacciato."
  en: "The parabola-rectangle law ends at {0}: beyond that, unconfined concrete has crushed."
designLaws.warning.sigmaBilinearCrushed:
  it: "La bilineare finisce a {0}: oltre non dà alcuna tensione."
  en: "The bilinear law ends at {0}: it gives no stress beyond that."
designLaws.figure.laws:
  it: Tre legami per lo stesso calcestruzzo | Il più alto è in valori medi, gli altri due in valori di calcolo.
  en: Three laws for one concrete | The tallest is in mean values, the other two in design values.
designLaws.figure.overOrdinary:
  it: Leggero e ordinario di pari resistenza | La curva è la stessa, ma quella del leggero finisce prima.
  en: Lightweight and ordinary concrete of equal strength | The curve is the same, but the lightweight one ends sooner.
confinedLaw:
  it: Calcestruzzo confinato
  en: Confined concrete
confinedLaw.kAggregate:
  it: Efficacia del confinamento | 1,1 se la parte fine è sabbia, altrimenti 1,0.
  en: Effect of confinement | 1.1 if the fine aggregate is sand, otherwise 1.0.
confinedLaw.fckConfined:
  it: Resistenza confinata | Cresce all’incirca quanto la pressione laterale.
  en: Confined strength | It grows by about as much as the lateral pressure.
confinedLaw.fcdConfined:
  it: Resistenza di calcolo confinata | Con gli stessi coefficienti del calcestruzzo non confinato.
  en: Confined design strength | With the same factors as unconfined concrete.
confinedLaw.epsC2Confined:
  it: Fine della parabola | Si sposta con il quadrato del guadagno di resistenza.
  en: End of the parabola | It moves with the square of the gain in strength.
confinedLaw.epsCuConfined:
  it: "Deformazione ultima confinata | Il termine aggiunto è un numero puro: 0,001 vale 1‰."
  en: "Confined ultimate strain | The added term is a plain ratio: 0.001 is 1‰."
confinedLaw.sigmaConfined:
  it: Tensione nel calcestruzzo confinato | La stessa parabola-rettangolo, con i valori confinati.
  en: Stress in the confined concrete | The same parabola-rectangle law, with the confined values.
confinedLaw.warning.sigmaConfinedCrushed:
  it: Anche il legame confinato finisce, a {0}.
  en: The confined law ends too, at {0}.
confinedLaw.figure.confined:
  it: L’effetto del confinamento | Il diagramma si alza poco e si allunga molto.
  en: What confinement does | The diagram grows a little taller and much longer.
plot.lawNonLinear:
  it: Non lineare (valori medi)
  en: Non-linear (mean values)
plot.lawParabola:
  it: Parabola-rettangolo
  en: Parabola-rectangle
plot.lawBilinear:
  it: Bilineare
  en: Bilinear
plot.lawConfined:
  it: Confinato
  en: Confined
plot.lawUnconfined:
  it: Non confinato
  en: Unconfined
problem.lawPressure:
  it: La regola vale fino a 0,05 f_lck = {0} MPa ({1}).
  en: The rule holds up to 0.05 f_lck = {0} MPa ({1}).
slip.lawEtaETwice:
  it: Hai diviso ancora per η_E, che è già dentro E_lci.
  en: You divided by η_E again, but E_lci already holds it.
slip.lawUltimateForPeak:
  it: Hai usato la deformazione ultima al posto di quella a cui finisce il tratto crescente.
  en: You used the ultimate strain for the one at which the rising branch ends.
slip.lawGainNotSquared:
  it: Il rapporto tra le resistenze va elevato al quadrato.
  en: The ratio of the strengths must be squared.
slip.lawRatioAsPerMille:
  it: "0,2 σ_2/f_lck è un numero puro: per sommarlo a una deformazione in ‰ va moltiplicato per 1000."
  en: "0.2 σ_2/f_lck is a plain ratio: multiply it by 1000 before adding it to a strain in ‰."

hinge:
  it: Ridistribuzione e rotazione plastica
  en: Redistribution and plastic rotation
hinge.input.depthRatio:
  it: Asse neutro a rottura, dopo la ridistribuzione
  en: Neutral axis at failure, after redistribution
hinge.input.delta:
  it: Momento ridistribuito su momento elastico
  en: Redistributed over elastic moment
hinge.input.thetaChart:
  it: Rotazione letta sulla figura 5.6N della EN 1992-1-1
  en: Rotation read from Figure 5.6N of EN 1992-1-1
hinge.input.shearSlenderness:
  it: Snellezza a taglio, M/(V d)
  en: Shear slenderness, M/(V d)
hinge.input.thetaEd:
  it: Rotazione richiesta dall’analisi
  en: Rotation that the analysis asks for
hinge.kDepth:
  it: "Peso dell’asse neutro | È k_2 (k_4 oltre 50 MPa) dell’Eurocodice: cresce quando la deformazione ultima cala."
  en: "Weight of the neutral axis | It is the Eurocode’s k_2 (k_4 above 50 MPa): it grows as the ultimate strain falls."
hinge.deltaMin:
  it: Quota minima del momento elastico | Vale per travi continue e solette con luci adiacenti in rapporto tra 0,5 e 2. Se è 1 non si può ridistribuire.
  en: Least share of the elastic moment | It holds for continuous beams and slabs whose adjacent spans are in a ratio from 0.5 to 2. At 1, nothing may be redistributed.
hinge.kLambda:
  it: Effetto della snellezza a taglio | La figura è tracciata per λ = 3; dove il momento varia più lentamente la cerniera è più lunga.
  en: Effect of shear slenderness | The figure is drawn for λ = 3; where the moment changes more slowly the hinge is longer.
hinge.thetaAllowed:
  it: Rotazione plastica ammissibile | Quella del calcestruzzo ordinario, che nel leggero si riduce come la deformazione ultima.
  en: Allowable plastic rotation | That of ordinary concrete, which in lightweight concrete falls as the ultimate strain does.
hinge.check.redistribution:
  it: Ridistribuzione
  en: Redistribution
hinge.check.rotation:
  it: Rotazione della cerniera
  en: Rotation of the hinge
hinge.check.hingeDepth:
  it: Asse neutro nella cerniera
  en: Neutral axis in the hinge
hinge.warning.brittleSteel:
  it: "L’acciaio B450A è poco duttile: l’analisi plastica è sconsigliata, e la figura 5.6N non lo comprende."
  en: "B450A steel has little ductility: plastic analysis is advised against, and Figure 5.6N does not cover it."
hinge.warning.highStrength:
  it: Oltre 50 MPa la rotazione va letta interpolando tra le curve del C50/60 e del C90/105.
  en: Above 50 MPa, read the rotation by interpolating between the curves for C50/60 and C90/105.
