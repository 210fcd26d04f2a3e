package org.nocciolo.classroom;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.nocciolo.accounts.Account;
import org.nocciolo.accounts.Accounts;
import org.nocciolo.accounts.AccountsFeature;
import org.nocciolo.accounts.Passwords;
import org.nocciolo.accounts.Role;
import org.nocciolo.classroom.assignments.Assignment;
import org.nocciolo.classroom.assignments.MarkingScheme;
import org.nocciolo.classroom.assignments.Terms;
import org.nocciolo.classroom.courses.Admissions;
import org.nocciolo.classroom.courses.Classroom;
import org.nocciolo.classroom.courses.Enrolment;
import org.nocciolo.classroom.work.Answers;
import org.nocciolo.classroom.work.School;
import org.nocciolo.core.calculations.Run;
import org.nocciolo.core.sheet.Language;
import org.nocciolo.core.sheet.Numeral;
import org.nocciolo.core.sheet.Step;
import org.nocciolo.practice.Paper;
import org.nocciolo.web.Secrets;

/** Fills an empty database with an invented class, whose students make the typical slips and carry them through. */
public record DemoClass(School school, Accounts accounts) {
    private static final int STUDENTS = 24;
    private static final List<String> SURNAMES = List.of("Esempio", "Prova", "Fittizio", "Inventato");
    private static final List<String> NAMES = List.of("Alfa", "Beta", "Gamma", "Delta", "Epsilon", "Zeta");
    private static final double CHANCE_OF_A_SLIP = 0.2;

    /** Returns the accounts to try it with. Their password is new at every start. */
    public List<AccountsFeature.DemoAccount> create() {
        String password = Secrets.fresh();
        String hash = Passwords.hash(password);
        Account instructor = Account.fresh("docente@example.org", "Docente", "Esempio", Role.INSTRUCTOR);
        Account administrator = Account.fresh("admin@example.org", "Admin", "Esempio", Role.ADMINISTRATOR);
        accounts.add(instructor, hash);
        accounts.add(administrator, hash);
        Classroom course =
                school.courses().add(instructor.id(), "Tecnica delle costruzioni (demo)", ZoneId.of("Europe/Rome"));
        Assignment closed = assign(course, "slab-shear", -3);
        Assignment open = assign(course, "beam-stirrups", 4);
        assign(course, "design-stirrups", 9);
        Random random = new Random(1);
        List<Account> students = new ArrayList<>();
        for (int number = 0; number < STUDENTS; number++) {
            String matricola = String.format(Locale.ROOT, "%06d", number + 1);
            Account account = Account.fresh(
                    "s" + matricola + "@example.org",
                    NAMES.get(number % NAMES.size()),
                    SURNAMES.get(number / NAMES.size()),
                    Role.STUDENT);
            accounts.add(account, hash);
            new Admissions(school.courses(), school.enrolments()).byCode(course, account, matricola);
            Enrolment student =
                    school.enrolments().heldBy(account.id(), course.id()).orElseThrow();
            students.add(account);
            if (number < STUDENTS - 2) {
                handIn(closed, student, random);
            }
            if (number % 2 == 1) {
                handIn(open, student, random);
            }
        }
        return Stream.of(instructor, students.get(0), administrator)
                .map(account -> new AccountsFeature.DemoAccount(account, password))
                .toList();
    }

    private Assignment assign(Classroom course, String exercise, int dueInDays) {
        Instant due = school.clock()
                .instant()
                .atZone(course.zone())
                .plusDays(dueInDays)
                .withHour(23)
                .withMinute(59)
                .withSecond(0)
                .withNano(0)
                .toInstant();
        Terms terms = new Terms(
                due.minus(Duration.ofDays(14)),
                due,
                3,
                Terms.Counted.BEST,
                Terms.Release.AT_ONCE,
                Terms.Release.AFTER_DUE,
                true);
        Assignment assignment = Assignment.fresh(
                course.id(), school.library().exercise(exercise).orElseThrow().exercise(), terms, MarkingScheme.USUAL);
        school.assignments().add(assignment);
        return assignment;
    }

    private void handIn(Assignment assignment, Enrolment student, Random random) {
        Paper paper = school.papers().of(assignment, student.id());
        Run run = paper.data().orElseThrow();
        Map<String, Double> values = new HashMap<>();
        Map<String, String> typed = new LinkedHashMap<>();
        for (String name : paper.names()) {
            Optional<Step> reached = run.carrying(values).step(name);
            reached.ifPresent(step -> values.put(
                    name,
                    !step.slips().isEmpty() && random.nextDouble() < CHANCE_OF_A_SLIP
                            ? step.slips()
                                    .get(random.nextInt(step.slips().size()))
                                    .value()
                            : step.value()));
            typed.put(
                    name,
                    Optional.ofNullable(values.get(name))
                            .map(value -> Numeral.typed(Numeral.of(value).value(), Language.IT))
                            .orElse(""));
        }
        Instant when = assignment.terms().opensAt().plus(Duration.ofMinutes(random.nextInt(8 * 24 * 60)));
        school.desk().handIn(assignment, student.id(), paper, new Answers(Language.IT, typed), when, false);
    }
}
