calculation.deflection:
  it: Freccia | La freccia di una trave o di una mensola, tra lo stadio non fessurato e quello fessurato.
  en: Deflection | The deflection of a beam or a cantilever, between the uncracked and the cracked state.
option.simple-span:
  it: trave appoggiata
  en: simply supported
option.cantilever-span:
  it: mensola
  en: cantilever
use.beforeFinishes:
  it: Prima delle finiture
  en: Before the finishes
sag.input.scheme:
  it: Schema statico
  en: Supports
sag.input.load:
  it: Carico uniforme, peso proprio compreso
  en: Uniform load, with the self-weight
sag.input.creep:
  it: Coefficiente finale di viscosità di questo calcestruzzo
  en: Final creep coefficient of this concrete
sag.input.shrinkage:
  it: Ritiro finale
  en: Final shrinkage
sag.input.loadBeforeFinishes:
  it: Carico già presente prima di tramezzi e finiture
  en: Load already there before partitions and finishes

sagData:
  it: Momento e moduli
  en: Moment and moduli
sagData.M:
  it: Momento massimo
  en: Greatest moment
sagData.MHogging:
  it: Momento con il suo segno | La mensola è tesa sopra.
  en: The moment with its sign | A cantilever is stretched on top.
sagData.EcEff:
  it: "Modulo efficace | La viscosità aggiunge φ volte la deformazione elastica: è come avere un modulo più basso."
  en: Effective modulus | Creep adds φ times the elastic strain, as a lower modulus would.
sagData.EcShort:
  it: Modulo per un carico breve | Senza viscosità è il modulo secante.
  en: Modulus for a short load | With no creep it is the secant modulus.
sagData.n:
  it: "Coefficiente di omogeneizzazione | Qui non è il 15 convenzionale: deve corrispondere al modulo usato per la freccia."
  en: "Modular ratio | Here it is not the conventional 15: it must match the modulus that the deflection uses."
sag:
  it: Freccia
  en: Deflection
sag.Mcr:
  it: Momento di fessurazione | Porta il lembo teso della sezione integra alla resistenza media a trazione.
  en: Cracking moment | It brings the tension face of the whole section to the mean tensile strength.
sag.beta:
  it: Durata del carico | 1 per un carico singolo e breve; 0,5 se dura o si ripete, perché l’aderenza si degrada.
  en: Duration of the load | 1 for a single short load; 0.5 if it lasts or is repeated, since the bond decays.
sag.zeta:
  it: Coefficiente di distribuzione | Il peso dello stadio fessurato.
  en: Distribution coefficient | The weight of the cracked state.
sag.zetaUncracked:
  it: "Coefficiente di distribuzione | Il momento non supera quello di fessurazione: conta solo lo stadio integro."
  en: "Distribution coefficient | The moment does not exceed the cracking one: only the uncracked state counts."
sag.SI:
  it: Momento statico delle barre, stadio I | Rispetto al baricentro della sezione integra.
  en: First moment of the bars, state I | About the centroid of the uncracked section.
sag.SII:
  it: Momento statico delle barre, stadio II | Rispetto all’asse neutro della sezione fessurata.
  en: First moment of the bars, state II | About the neutral axis of the cracked section.
sag.shrinkageI:
  it: Curvatura da ritiro, stadio I | Il lembo più armato si accorcia meno dell’altro.
  en: Curvature from shrinkage, state I | The face with more steel shortens less than the other.
sag.shrinkageII:
  it: Curvatura da ritiro, stadio II
  en: Curvature from shrinkage, state II
sag.wI:
  it: Freccia della trave tutta integra | La formula elastica con I_I, più l’eventuale effetto del ritiro.
  en: Deflection if nothing were cracked | The elastic formula with I_I, and the effect of any shrinkage.
sag.wII:
  it: Freccia della trave tutta fessurata | La stessa formula con I_II.
  en: Deflection if all were cracked | The same formula with I_II.
sag.w:
  it: Freccia | La media pesata dei due stadi.
  en: Deflection | The weighted mean of the two states.
sag.warning.beyondYield:
  it: "Nella sezione fessurata le barre superano f_yk: il calcolo elastico non vale più, e la freccia è più grande di così."
  en: "The bars of the cracked section are above f_yk: the elastic calculation no longer holds, and the deflection is greater than this."
sag.warning.nearCracking:
  it: Il momento è poco sotto quello di fessurazione. Se un carico maggiore, anche breve, fessura la trave, la freccia sarà più grande di questa.
  en: The moment is not far below the cracking one. If a greater load cracks the beam, however briefly, it will deflect more than this.
sag.figure.againstLoad:
  it: "La freccia al crescere del carico | Dopo la fessurazione la curva lascia lo stadio I e tende allo stadio II. Sotto un carico che dura, β = 0,5 la fa partire con un salto, e il ritiro dà una freccia anche a carico nullo."
  en: "Deflection against load | After cracking, the curve leaves state I and tends to state II. Under a lasting load, β = 0.5 makes it leave with a jump, and shrinkage gives a deflection even with no load."
sagLimits:
  it: Limiti di freccia
  en: Limits on deflection
sagLimits.deflectionLimit:
  it: Limite per aspetto e funzionalità | Sotto i carichi quasi permanenti.
  en: Limit for appearance and use | Under the quasi-permanent loads.
sagLimits.wLater:
  it: "Freccia successiva alle finiture | Si toglie solo la freccia istantanea già avvenuta: viscosità e ritiro contano per intero."
  en: "Deflection after the finishes | Only the instantaneous deflection that came before is taken off: creep and shrinkage count in full."
sagLimits.laterDeflectionLimit:
  it: Limite per tramezzi e finiture
  en: Limit for partitions and finishes
sagLimits.check.deflection:
  it: Freccia totale
  en: Whole deflection
sagLimits.check.laterDeflection:
  it: Freccia successiva alle finiture
  en: Deflection after the finishes
plot.sagInterpolated:
  it: Interpolata
  en: Interpolated
plot.sagUncracked:
  it: Stadio I
  en: State I
plot.sagCracked:
  it: Stadio II
  en: State II
problem.sagEarlyLoad:
  it: "È una parte del carico totale: non può superare {0}."
  en: "It is a part of the whole load: it cannot exceed {0}."
slip.sagNoCreep:
  it: "Hai usato il modulo secante: sotto un carico che dura va diviso per 1 + φ."
  en: "You used the secant modulus: under a lasting load it is divided by 1 + φ."
slip.sagNotSquared:
  it: Il rapporto M_cr/M va elevato al quadrato.
  en: The ratio M_cr/M must be squared.
slip.sagShortTermBeta:
  it: "Hai preso β = 1: per un carico che dura vale 0,5."
  en: "You took β = 1: for a lasting load it is 0.5."
slip.sagWeightsSwapped:
  it: "Hai scambiato i pesi: ζ moltiplica lo stadio fessurato."
  en: "You swapped the weights: ζ multiplies the cracked state."
