package org.nocciolo.core.calculations.common;

import static org.nocciolo.core.sheet.Unit.MM;

import org.nocciolo.core.inputs.InvalidInputs;
import org.nocciolo.core.sheet.Quantity;
import org.nocciolo.core.sheet.Unit;

/** Refuses equal bars that have no room; those that would overlap, at the field of their number. */
public final class BarRoom {
    private BarRoom() {}

    /** @param room in mm, for the bars side by side */
    public static void requireAbreast(Quantity count, Quantity bar, double room) {
        requireAbreast(count, bar, room, MM);
    }

    /** The same, with the lengths of the message in the unit that the section was typed in. */
    public static void requireAbreast(Quantity count, Quantity bar, double room, Unit shownIn) {
        require(count, count.value() * bar.base(), room, shownIn);
    }

    /** @param axis from the faces to the axes of the bars */
    public static void requireRow(Quantity count, Quantity bar, Quantity axis, Quantity side) {
        require(count, (count.value() - 1) * bar.base() + 2 * axis.base(), side.base(), MM);
    }

    /** @param radius to the axes of the bars, in mm */
    public static void requireRing(Quantity count, Quantity bar, double radius) {
        if (2 * radius * Math.sin(Math.PI / count.value()) < bar.base()) {
            throw InvalidInputs.at(count.id(), "ringCrowded");
        }
    }

    /** @param axis from the faces to the axes of the bars, and the field that is refused */
    public static void requireStirrupInside(Quantity axis, Quantity bar, Quantity stirrup) {
        double least = bar.base() / 2 + stirrup.base();
        if (axis.base() < least) {
            throw InvalidInputs.at(axis.id(), "stirrupOutside", least);
        }
    }

    private static void require(Quantity count, double needed, double room, Unit shownIn) {
        if (needed > room) {
            throw BarFit.refused(count.id(), "barsTooWide", shownIn, needed, room);
        }
    }
}
