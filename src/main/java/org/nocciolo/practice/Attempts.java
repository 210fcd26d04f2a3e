package org.nocciolo.practice;

import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import org.jdbi.v3.core.JdbiException;
import org.nocciolo.core.numbers.TypedNumbers;
import org.nocciolo.store.Failures;
import org.nocciolo.store.GuestRoom;
import org.nocciolo.store.Sql;

/** The stored attempts. Every query is for one visitor, so nobody can reach another's. */
public final class Attempts {
    private static final int MOST_LISTED = 500;
    private static final int MOST_OF_ONE_PERSON = 10_000;

    /** Twice the longest that can be read as a number. */
    private static final int LONGEST_ANSWER = 2 * TypedNumbers.LONGEST;

    private static final String OF_A_MEMBER = "SELECT 1 FROM account a WHERE " + GuestRoom.MEMBER + " AND a.visitor = ";

    private final Sql sql;
    private final AttemptRows rows;
    private final GuestRoom guests;

    /** An attempt as a list shows it. */
    public record Listed(UUID id, String exercise, long seed, OptionalDouble score, Instant submittedAt) {}

    /** @param guestLimit the most attempts kept for all the people who are in no course */
    public Attempts(Sql sql, Clock clock, int guestLimit) {
        this.sql = sql;
        this.rows = new AttemptRows(sql);
        this.guests = new GuestRoom(
                sql,
                clock,
                new GuestRoom.Rows(
                        "attempt", "NOT EXISTS (" + OF_A_MEMBER + "attempt.visitor)", "TRUE", "submitted_at"),
                guestLimit);
    }

    /** Returns the id of the stored attempt, which is the last one if this only repeats it; empty if there is no room. */
    public Optional<UUID> keep(Attempt attempt) {
        if (!hasRoomFor(attempt)) {
            return Optional.empty();
        }
        // One visitor's submissions take turns, so that a double click is seen to repeat itself.
        return Optional.of(sql.alone(attempt.visitor().toString(), () -> {
            Optional<Attempt> repeated = sql.first(
                            "SELECT * FROM attempt WHERE visitor = ? AND exercise = ? ORDER BY submitted_at DESC LIMIT 1",
                            rows::read,
                            attempt.visitor(),
                            attempt.exercise())
                    .filter(last -> last.seed() == attempt.seed()
                            && last.data().equals(attempt.data())
                            && last.answers().equals(attempt.answers()));
            if (repeated.isEmpty()) {
                rows.add(attempt);
            }
            return repeated.orElse(attempt).id();
        }));
    }

    private boolean hasRoomFor(Attempt attempt) {
        return attempt.answers().stream().allMatch(answer -> answer.typed().length() <= LONGEST_ANSWER)
                && sql.count("SELECT COUNT(*) FROM attempt WHERE visitor = ?", attempt.visitor()) < MOST_OF_ONE_PERSON
                && (sql.exists(OF_A_MEMBER + "?", attempt.visitor()) || guests.admitsOne());
    }

    /** The newest first. None while the database is down, since an exercise must open without them. */
    public List<Listed> of(UUID visitor) {
        try {
            return sql.list(
                    "SELECT id, exercise, seed, score, submitted_at FROM attempt WHERE visitor = ? ORDER BY submitted_at DESC LIMIT "
                            + MOST_LISTED,
                    AttemptRows::listed,
                    visitor);
        } catch (JdbiException failure) {
            Failures.log("Attempts could not be listed", failure);
            return List.of();
        }
    }

    /** The best score at each exercise with a counted attempt, the last one practised first. */
    public Map<String, Double> bestScores(UUID visitor) {
        Map<String, Double> best = new LinkedHashMap<>();
        sql.list("""
                SELECT exercise, MAX(score) AS best FROM attempt WHERE visitor = ? AND score IS NOT NULL
                GROUP BY exercise ORDER BY MAX(submitted_at) DESC""", (row, context) -> Map.entry(row.getString("exercise"), row.getDouble("best")), visitor)
                .forEach(entry -> best.put(entry.getKey(), entry.getValue()));
        return best;
    }

    /** Hands a visitor's attempts to the account that they have made. */
    public void transfer(UUID from, UUID to) {
        sql.change("UPDATE attempt SET visitor = ? WHERE visitor = ?", to, from);
    }

    public void erase(UUID visitor) {
        sql.change("DELETE FROM attempt WHERE visitor = ?", visitor);
    }

    /** Every attempt, however many, as plain values for its owner to take away. */
    public List<Map<String, Object>> export(UUID visitor) {
        return sql.list(
                "SELECT * FROM attempt WHERE visitor = ? ORDER BY submitted_at",
                (row, context) -> rows.read(row, context).exported(),
                visitor);
    }

    public Optional<Attempt> find(UUID visitor, UUID id) {
        return sql.first("SELECT * FROM attempt WHERE id = ? AND visitor = ?", rows::read, id, visitor);
    }
}
