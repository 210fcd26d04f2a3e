package org.nocciolo.core.calculations.ec2;

import java.util.List;
import org.nocciolo.core.calculations.Verdicts;
import org.nocciolo.core.sheet.Sheet;
import org.nocciolo.support.Fixtures;

/** Short ways to run a calculation under Eurocode 2. */
public final class Ec2Cases {
    private Ec2Cases() {}

    public static Sheet sheet(String id, String pairs) {
        return Fixtures.run(id, "ec2-it", pairs).sheet();
    }

    public static List<String> failed(String id, String pairs) {
        return Verdicts.failed(sheet(id, pairs));
    }

    public static List<String> refused(String id, String pairs) {
        return Fixtures.refusedFields(id, "ec2-it", pairs);
    }
}
