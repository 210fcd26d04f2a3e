package org.nocciolo.core.rules.prestress;

import static org.nocciolo.core.sheet.Formulas.max;
import static org.nocciolo.core.sheet.Formulas.of;
import static org.nocciolo.core.sheet.Source.DM1992;
import static org.nocciolo.core.sheet.Unit.KN;
import static org.nocciolo.core.sheet.Unit.MM;
import static org.nocciolo.core.sheet.Unit.MM2_PER_M;
import static org.nocciolo.core.sheet.Unit.MM3;
import static org.nocciolo.core.sheet.Unit.MPA;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nocciolo.core.rules.dm1996.MorschTruss;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;

/** The web at the supports under the decree of 1992: principal stresses, then stirrups where they are called for. */
final class AllowableWeb {
    private static final Clause PRINCIPAL = PrincipalStresses.CLAUSE;
    private static final Clause STIRRUPS = DM1992.clause("3.2.9");
    private static final String TOPIC = "principalStresses";

    private final SheetWriter sheet;
    private final PrestressedMember member;
    private final Materials1992 materials;
    private final ResistingSection gross;
    private final SupportShear shear;
    private final ConcreteLimits limits;
    private final Quantity width;

    AllowableWeb(
            SheetWriter writer,
            PrestressedMember member,
            Materials1992 materials,
            ResistingSection gross,
            SupportShear shear,
            ConcreteLimits limits) {
        this.sheet = writer.about(TOPIC);
        this.member = member;
        this.materials = materials;
        this.gross = gross;
        this.shear = shear;
        this.limits = limits;
        Quantity web = member.girder().web();
        this.width = member.tendon()
                .ducts()
                .map(ducts -> sheet.step("bn", "b_n", MM, PRINCIPAL).is(web.minus(ducts.widthInWeb())))
                .orElse(web);
    }

    void check() {

        Quantity strength = materials.strength();
        // The ban on tension concerns the faces, so the web keeps its limit in any environment.
        Quantity tensionLimit = sheet.step("sigmaIAdm", "σ_I,adm", MPA, PRINCIPAL)
                .is(FibreLimits.allowed(
                        member.code().inService(false).tension(),
                        strength,
                        member.girder().isThin()));
        Quantity threshold = PrincipalStresses.stirrupThreshold(sheet, strength);
        Quantity first =
                sheet.step("V0", "V_0", KN, PRINCIPAL).is(shear.initial().net(shear.selfWeight()));
        Quantity last = sheet.step("V", "V", KN, PRINCIPAL)
                .slip("prestressNoLift", shear.service())
                .is(shear.last().net(shear.service()));

        SheetWriter atTransfer = sheet.prefixed("atTransfer");
        PrincipalStresses initial = at(atTransfer, mainFibre(), shear.initial().force(), first);
        initial.check(
                atTransfer,
                limits.transfer().tension(),
                limits.transfer().compression(),
                member.young().strength());
        double greatest = initial.tension().base();
        Map<String, Expr> fibres = new LinkedHashMap<>(Map.of("inService", mainFibre()));
        worstJoint(last).ifPresent(joint -> fibres.put("flangeJoint", joint));
        for (Map.Entry<String, Expr> fibre : fibres.entrySet()) {
            SheetWriter part = sheet.prefixed(fibre.getKey());
            PrincipalStresses stresses = at(part, fibre.getValue(), shear.last().force(), last);
            stresses.check(part, tensionLimit, limits.service().compression(), strength);
            greatest = Math.max(greatest, stresses.tension().base());
        }
        boolean endNeedsStirrups = member.tendon().isPreTensioned() && checkEndStretch();
        if (greatest > threshold.base() || endNeedsStirrups) {
            checkTie(checkStirrups(first));
        } else if (member.tendon().isPreTensioned()) {
            checkTie(shear.service());
        }
    }

    /** The centroid, or the nearest fibre of the web if the centroid lies in a flange. */
    private Expr mainFibre() {
        Girder girder = member.girder();
        double centroid = gross.centroid().base();
        if (centroid >= girder.webTop() && centroid <= girder.webBottom()) {
            return gross.centroid();
        }
        return joints().min(Comparator.comparingDouble(joint -> Math.abs(joint.base() - centroid)))
                .orElse(gross.centroid());
    }

    private Stream<Expr> joints() {
        Girder girder = member.girder();
        return Stream.concat(
                girder.top().stream().map(Girder.Flange::depth),
                girder.bottom().stream().map(flange -> girder.height().minus(flange.depth())));
    }

    private Optional<Expr> worstJoint(Quantity force) {
        return joints().max(Comparator.comparingDouble(
                joint -> at(SheetWriter.scratch(), joint, shear.last().force(), force)
                        .tension()
                        .base()));
    }

    private PrincipalStresses at(SheetWriter part, Expr fibre, Quantity prestress, Quantity force) {
        Station station = shear.station();
        Quantity normal = part.step("sigma", "σ", MPA, PRINCIPAL)
                .is(
                        fibre.equals(gross.centroid())
                                ? prestress.over(station.section().area())
                                : station.stressBelow(
                                        fibre.minus(station.section().centroid()), prestress, Optional.empty()));
        Quantity firstMoment =
                part.step("S", "S", MM3, PRINCIPAL).is(member.girder().firstMomentAbove(fibre, gross.centroid()));
        Quantity tangential = part.step("tau", "τ", MPA, PRINCIPAL)
                .slip("prestressNoHoles", width, member.girder().web())
                .is(force.times(firstMoment).over(gross.inertia().times(width)));
        return PrincipalStresses.write(part, normal, tangential);
    }

    /** Where bond is still building up the prestress the beam is ordinary; returns whether its stirrups are calculated. */
    private boolean checkEndStretch() {
        SheetWriter part = sheet.about("prestressStirrups");
        member.tendon()
                .wireDiameter()
                .ifPresent(
                        diameter -> part.step("endStretch", "l_t", MM, STIRRUPS).is(of(70).times(diameter)));
        Quantity stress = part.step("tauEnd", "τ", MPA, STIRRUPS)
                .is(shear.service().over(leverArm().times(width)));
        part.check("endStretch", stress, materials.concrete().tauC1(), STIRRUPS);
        return stress.base() > materials.concrete().tauC0().base();
    }

    /** Returns the shear that they are sized for. */
    private Quantity checkStirrups(Quantity atTransfer) {
        SheetWriter part = sheet.about("prestressStirrups");
        Expr inService = shear.last().net(shear.service(), AllowableWeb::twoThirds);
        Quantity force = part.step("Vw", "V_w", KN, STIRRUPS)
                .slip("prestressWholeLift", shear.last().net(shear.service()))
                .is(max(inService, atTransfer));
        Quantity needed = part.step("aswNeeded", "a_sw,nec", MM2_PER_M, STIRRUPS)
                .is(force.over(leverArm().times(materials.barLimit())));
        part.check("stirrups", needed, member.bars().stirrups(), STIRRUPS);
        return force;
    }

    private void checkTie(Expr force) {
        new SupportTie(sheet, member, shear, STIRRUPS)
                .check(
                        force,
                        materials.barLimit(),
                        new SupportTie.Shares(AllowableWeb::twoThirds, UnaryOperator.identity()));
    }

    private static Expr twoThirds(Expr prestress) {
        return of(2).times(prestress).over(3);
    }

    private Expr leverArm() {
        return MorschTruss.leverArmOf(shear.depth());
    }
}
