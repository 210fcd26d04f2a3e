package org.nocciolo.core.sheet;

import java.util.List;

/** The constants and functions that formulas are built from. Angles are in degrees. */
public final class Formulas {
    private static final Quantity PI = Quantity.constant("π", Math.PI, Unit.NONE);

    private Formulas() {}

    public static Expr of(double number) {
        return new Constant(number, Unit.NONE);
    }

    public static Expr of(double number, Unit unit) {
        return new Constant(number, unit);
    }

    public static Expr one() {
        return of(1);
    }

    public static Quantity pi() {
        return PI;
    }

    public static Expr circleArea(Expr diameter) {
        return pi().times(diameter.squared()).over(4);
    }

    /** The sum of at least one term. */
    public static Expr sum(List<? extends Expr> terms) {
        return terms.stream().map(Expr.class::cast).reduce(Expr::plus).orElseThrow();
    }

    public static Expr min(Expr... operands) {
        return operands.length == 1 ? operands[0] : Operator.MIN.of(operands);
    }

    public static Expr max(Expr... operands) {
        return operands.length == 1 ? operands[0] : Operator.MAX.of(operands);
    }

    public static Expr abs(Expr operand) {
        return Operator.ABS.of(operand);
    }

    public static Expr sqrt(Expr operand) {
        return Operator.SQRT.of(operand);
    }

    public static Expr ln(Expr operand) {
        return Operator.LN.of(operand);
    }

    public static Expr exp(Expr operand) {
        return Operator.EXP.of(operand);
    }

    public static Expr sin(Expr angle) {
        return Operator.SIN.of(angle);
    }

    public static Expr cos(Expr angle) {
        return Operator.COS.of(angle);
    }

    public static Expr cot(Expr angle) {
        return Operator.COT.of(angle);
    }

    public static Expr atan(Expr operand) {
        return Operator.ATAN.of(operand);
    }
}
