package org.nocciolo.classroom.courses;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.nocciolo.accounts.Account;
import org.nocciolo.accounts.OneTimeLinks;
import org.nocciolo.content.texts.Letters;
import org.nocciolo.web.Refusal;

/** The two ways into a course. Each returns false if the instructor has to sort it out. */
public record Admissions(Classrooms courses, Enrolments enrolments) {
    /** Somebody on the roster gets that place; anybody else gets a new one. */
    public boolean byCode(Classroom course, Account account, String matricola) {
        return courses.locking(course.id(), () -> {
            if (enrolments.heldBy(account.id(), course.id()).isPresent()) {
                return true;
            }
            List<Enrolment> alike = enrolments.alike(course.id(), matricola, account.email());
            if (alike.isEmpty()) {
                if (enrolments.isFull(course.id())) {
                    throw new Refusal(HttpStatus.CONFLICT, "courseFull");
                }
                enrolments.add(new Enrolment(
                        UUID.randomUUID(),
                        course.id(),
                        Optional.of(account.id()),
                        matricola,
                        account.familyName(),
                        account.givenName(),
                        account.email(),
                        ""));
                return true;
            }
            Enrolment place = alike.get(0);
            // Names and addresses are not verified, so they never open a place that holds somebody's work.
            if (alike.size() > 1
                    || place.account().isPresent()
                    || enrolments.hasWork(place)
                    || !describes(place, account, matricola)) {
                return false;
            }
            enrolments.give(place, account.id());
            return true;
        });
    }

    private static boolean describes(Enrolment place, Account account, String matricola) {
        if (place.matricola().isEmpty()) {
            return place.hasEmail(account.email());
        }
        return place.hasMatricola(matricola)
                && (place.hasEmail(account.email()) || bears(place.name(), account.familyName()));
    }

    /** Whole words only, or a surname of one letter would match half the class. */
    private static boolean bears(String name, String surname) {
        List<String> words = List.of(name.split(" ", -1));
        return IntStream.range(0, words.size())
                .anyMatch(from -> IntStream.rangeClosed(from + 1, words.size())
                        .anyMatch(to -> letters(String.join("", words.subList(from, to)))
                                .equals(letters(surname))));
    }

    /** Registries write Niccolò as NICCOLO'. */
    private static String letters(String name) {
        return Letters.folded(name).replaceAll("['’ ]", "");
    }

    /** The place moves to this account with its work, even from another account: so a lost password loses nothing. */
    public boolean byInvitation(String key, Account account) {
        UUID course = enrolments.invitedBy(key).orElseThrow(OneTimeLinks::spent).course();
        return courses.locking(course, () -> {
            Enrolment place = enrolments.invitedBy(key).orElseThrow(OneTimeLinks::spent);
            Optional<Enrolment> other = enrolments
                    .heldBy(account.id(), course)
                    .filter(held -> !held.id().equals(place.id()));
            if (other.filter(enrolments::hasWork).isPresent()) {
                return false;
            }
            other.ifPresent(enrolments::remove);
            enrolments.give(place, account.id());
            return true;
        });
    }
}
