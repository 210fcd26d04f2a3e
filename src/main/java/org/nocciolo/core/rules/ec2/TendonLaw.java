package org.nocciolo.core.rules.ec2;

import static org.nocciolo.core.sheet.Source.EN1992;
import static org.nocciolo.core.sheet.Unit.MPA;
import static org.nocciolo.core.sheet.Unit.PER_MILLE;

import java.util.Optional;
import org.nocciolo.core.codes.ec2.AnnexValue;
import org.nocciolo.core.sheet.Clause;
import org.nocciolo.core.sheet.Expr;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.SheetWriter;
import org.nocciolo.core.sheet.StepDraft;

/** The design law of prestressing steel in EN 1992-1-1 3.3.6, as far as its level branch needs it. */
public record TendonLaw(Quantity tensile, Quantity modulus, Quantity gamma, Quantity strength, Quantity yieldStrain) {
    public static final Clause CLAUSE = EN1992.clause("3.3.6");
    public static final Clause BRANCHES = EN1992.clause("3.3.6(7)");
    private static final String TOPIC = "ec2SteelLaws";

    public static TendonLaw write(SheetWriter writer, Quantity tensile, Quantity proof, Quantity modulus) {
        SheetWriter sheet = writer.about(TOPIC);
        Quantity gamma = AnnexValue.GAMMA_S_TENDON.write(sheet, "gammaS", "γ_s");
        Quantity strength = sheet.step("fpd", "f_pd", MPA, CLAUSE)
                .slip("tensileForProof", proof, tensile)
                .slipWithout("noGammaS", gamma)
                .is(proof.over(gamma));
        Quantity yieldStrain = sheet.step("epsPd", "ε_pd", PER_MILLE, CLAUSE).is(strength.over(modulus));
        return new TendonLaw(tensile, modulus, gamma, strength, yieldStrain);
    }

    /** Writes the limit strain and the slope of the inclined branch, from the strain at the greatest load if known. */
    public SteelBranches writeInclined(SheetWriter writer, Optional<Quantity> elongation) {
        SheetWriter sheet = writer.about(TOPIC);
        Expr share = AnnexValue.TENDON_STRAIN_SHARE.expr();
        Quantity limit = limitStrain(sheet, elongation);
        Expr peakStrain = elongation.map(Expr.class::cast).orElse(limit.over(share));
        Quantity slope = sheet.step("Eh", "E_h", MPA, BRANCHES)
                .is(tensile.over(gamma).minus(strength).over(peakStrain.minus(yieldStrain)));
        return new SteelBranches(modulus, strength, yieldStrain, slope, limit);
    }

    /** Writes εud, from the strain at the greatest load if known. */
    public static Quantity limitStrain(SheetWriter sheet, Optional<Quantity> elongation) {
        StepDraft step = sheet.step("epsUd", "ε_ud", PER_MILLE, AnnexValue.TENDON_STRAIN.clause());
        return elongation
                .map(given -> step.is(AnnexValue.TENDON_STRAIN_SHARE.expr().times(given)))
                .orElseGet(() -> step.given(AnnexValue.TENDON_STRAIN.value()));
    }
}
