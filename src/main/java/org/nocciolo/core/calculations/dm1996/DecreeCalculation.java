package org.nocciolo.core.calculations.dm1996;

import org.nocciolo.core.calculations.Calculation;
import org.nocciolo.core.calculations.common.InputFields;
import org.nocciolo.core.codes.DesignCode;
import org.nocciolo.core.codes.dm1996.Dm1996;

/** A calculation that only D.M. 1996 has in this form. */
public abstract class DecreeCalculation implements Calculation {
    static final InputFields FIELDS = new InputFields("dm1996");
    protected static final Dm1996Materials MATERIALS = Dm1996Materials.REINFORCED;

    private final String id;

    protected DecreeCalculation(String id) {
        this.id = id;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final DesignCode code() {
        return Dm1996.CODE;
    }
}
